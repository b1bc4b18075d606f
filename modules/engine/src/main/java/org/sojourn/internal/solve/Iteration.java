package org.sojourn.internal.solve;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;

/**
 * Iterates until the relative error of every entry is proved to be within a tolerance.
 *
 * <p>A small residual {@code r} alone proves nothing when walks are long. But {@code A⁻¹} has no negative entry, so
 * given a <em>witness</em>, a positive {@code w} with {@code A⁻¹w ≤ z}, the error is at most {@code max(|r|/w)·z}. The
 * right-hand side is its own witness where it is nowhere small; otherwise an earlier one serves, or one more rough
 * solve finds one.
 */
final class Iteration implements Method {
    /** A witness that asks for more than this gain beyond the first round is a poor fit. */
    private static final double WORTH_REFINING = 1e4;

    private static final double SMALL_SHARE_OF_MEAN = 0.05;

    private final Block block;
    private final BiCgStab corrector;
    private final double tolerance;
    private final Map<Side, Witness> earlier = new EnumMap<>(Side.class);

    Iteration(Block block, BiCgStab corrector, double tolerance) {
        this.block = block;
        this.corrector = corrector;
        this.tolerance = tolerance;
    }

    @Override
    public double solve(Side side, double[][] vectors, @Nullable Guess guess) {
        Witness known = earlier.get(side);
        @Nullable Witness[] used = new Witness[vectors.length];
        double error = Method.solveEach(vectors, block.arcs(), index -> {
            double[] given = vectors[index];
            Refinement answer = new Refinement(block, side, corrector, given);
            if (side == Side.SUMS) {
                start(answer, guess == null ? null : state -> guess.of(index, state));
            }
            Witness witness = prove(side, given, answer, known);
            used[index] = witness;
            vectors[index] = answer.solution;
            double bound = witness == null ? Double.POSITIVE_INFINITY : witness.bound(answer);
            block.spares.giveBack(answer.residual);
            return bound;
        });
        Witness last = used[vectors.length - 1];
        if (last != null) {
            earlier.put(side, last);
        }
        return error;
    }

    /**
     * The costliest error of a guess is that in its general level. Weighed by the visits, the residual tells that
     * error, and a multiple of an earlier solution mends it.
     */
    private void start(Refinement answer, @Nullable IntToDoubleFunction guess) {
        Witness visits = earlier.get(Side.VISITS);
        Witness sums = earlier.get(Side.SUMS);
        if (guess != null && visits != null && sums != null && answer.tryFrom(guess)) {
            double level = Doubles.dot(visits.solution, answer.residual) / Doubles.dot(visits.solution, sums.given);
            answer.add(Double.isFinite(level) ? level : 0, block.spares.copyOf(sums.solution));
        } else {
            answer.tryEvenly();
        }
    }

    private @Nullable Witness prove(Side side, double[] given, Refinement answer, @Nullable Witness known) {
        double typical = Math.max(Vectors.min(given), SMALL_SHARE_OF_MEAN * Doubles.sum(given) / block.size);
        if (!answer.start(tolerance * typical / 2) || !answer.settle()) {
            return null;
        }
        Witness witness = new Witness(given, answer);
        double bound = witness.bound(answer);
        if (bound > tolerance && known != null && known.bound(answer) < bound) {
            witness = known;
            bound = known.bound(answer);
        }
        boolean even = Vectors.min(given) >= SMALL_SHARE_OF_MEAN * typical;
        if (bound > WORTH_REFINING * tolerance && !even) {
            double[] shape = answer.solution.clone();
            for (int state = 0; state < shape.length; state++) {
                shape[state] = Math.max(0, shape[state]) + Residuals.NEGLIGIBLE;
            }
            Refinement rough = new Refinement(block, side, corrector, shape);
            if (!rough.reach(0.25, shape)) {
                return null;
            }
            witness = new Witness(shape, rough);
            bound = witness.bound(answer);
        }
        if (bound > tolerance && Double.isFinite(bound)) {
            answer.reach(tolerance / witness.reach(answer) * 0.9, witness.given);
        }
        return witness;
    }

    /** A right-hand side with a solution whose residual is smaller than it in every entry. */
    private static final class Witness {
        final double[] given;
        private final double[] solution;

        /** The exact solution is at most this multiple of the one held. */
        private final double margin;

        Witness(double[] given, Refinement solved) {
            this.given = given;
            this.solution = solved.solution;
            double miss = Residuals.worstRatio(solved.residual, given);
            margin = miss < 1 ? 1 / (1 - miss) : Double.POSITIVE_INFINITY;
        }

        /** The relative error that a residual as large as the witness could cause. */
        double reach(Refinement answer) {
            return margin * Residuals.worstRatio(solution, answer.solution);
        }

        double bound(Refinement answer) {
            double reach = reach(answer);
            return Double.isFinite(reach)
                    ? reach * Residuals.worstRatio(answer.residual, given) + Math.ulp(1.0)
                    : Double.POSITIVE_INFINITY;
        }
    }
}
