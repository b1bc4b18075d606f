package org.sojourn.internal.solve;

import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;

/** An answer with the best bound on its error so far. */
final class Proof {
    /** A witness that asks for more than this gain beyond the first round is a poor fit. */
    private static final double WORTH_REFINING = 1e4;

    private static final double SMALL_SHARE_OF_MEAN = 0.05;

    final Refinement answer;
    private @Nullable Witness witness;
    /** The relative error that a residual as large as the witness could cause. */
    private double reach = Double.POSITIVE_INFINITY;

    private double bound = Double.POSITIVE_INFINITY;

    Proof(Refinement answer, @Nullable Witness known) {
        this.answer = answer;
        if (known != null) {
            judgeBy(known);
        }
    }

    @Nullable
    Witness witness() {
        return witness;
    }

    double bound() {
        return bound;
    }

    /** Refines the answer until the bound is within the tolerance, or the corrector gives up. */
    void complete(double tolerance) {
        double least = Vectors.min(answer.given);
        double typical = Math.max(least, SMALL_SHARE_OF_MEAN * Doubles.sum(answer.given) / answer.given.length);
        Witness known = witness;
        double target = tolerance * Math.max(typical, known == null ? 0 : known.least / reach);
        if (!answer.start(target / 2) || !answer.settle()) {
            giveUp();
            return;
        }
        judgeBy(new Witness(answer));
        if (bound > tolerance && known != null) {
            adoptIfBetter(new Proof(answer, known));
        }
        if (bound > WORTH_REFINING * tolerance && least < SMALL_SHARE_OF_MEAN * typical) {
            findWitness();
        }
        Witness best = witness;
        if (bound > tolerance && Double.isFinite(bound) && best != null) {
            answer.reach(tolerance / reach * 0.9, best.given);
            judgeBy(best);
        }
    }

    private void findWitness() {
        double[] shape = answer.solution.clone();
        for (int state = 0; state < shape.length; state++) {
            shape[state] = Math.max(0, shape[state]) + Residuals.NEGLIGIBLE;
        }
        Refinement rough = answer.withGiven(shape);
        if (rough.reach(0.25, shape)) {
            judgeBy(new Witness(rough));
        } else {
            giveUp();
        }
    }

    private void judgeBy(Witness judge) {
        witness = judge;
        reach = judge.margin * Residuals.worstRatio(judge.solution, answer.solution);
        bound = Double.isFinite(reach)
                ? reach * Residuals.worstRatio(answer.residual, judge.given) + Math.ulp(1.0)
                : Double.POSITIVE_INFINITY;
    }

    private void adoptIfBetter(Proof other) {
        if (other.bound < bound) {
            witness = other.witness;
            reach = other.reach;
            bound = other.bound;
        }
    }

    private void giveUp() {
        witness = null;
        bound = Double.POSITIVE_INFINITY;
    }
}
