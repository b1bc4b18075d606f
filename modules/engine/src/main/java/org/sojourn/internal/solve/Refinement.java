package org.sojourn.internal.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sojourn.internal.work.Doubles;

/** A solution in the making with its accurate residual, improved in rounds. */
final class Refinement {
    /** The most that one round is asked to gain, since its own rounding errors hide anything more. */
    private static final double DEEPEST_ROUND = 1e-14;

    /** Enough rounds to work down through the whole range of doubles. */
    private static final int MOST_ROUNDS = 120;

    private static final double SETTLED = 1e-5;

    final double[] solution;
    final double[] residual;

    private final Block block;
    private final Side side;
    private final BiCgStab corrector;
    private final double[] given;
    private int rounds;

    Refinement(Block block, Side side, BiCgStab corrector, double[] given) {
        this.block = block;
        this.side = side;
        this.corrector = corrector;
        this.given = given;
        solution = block.spares.zeros();
        residual = block.spares.copyOf(given);
    }

    /** Takes one round towards the same small residual in every entry; returns false if the corrector gave up. */
    boolean start(double target) {
        return Doubles.largest(residual) <= target || correct(block.spares.copyOf(residual), target);
    }

    /**
     * Starts sums at the same level in every state, if that helps. The product of such a solution is a multiple of the
     * leaks, so it is most of the answer where walks may end anywhere.
     */
    void tryEvenly() {
        double along = Doubles.dot(given, block.leak);
        double level = along / Doubles.dot(block.leak, block.leak);
        if (Double.isFinite(level * along) && level * along > Doubles.dot(given, given) / 2) {
            Arrays.fill(solution, level);
            Doubles.addTimes(residual, -level, block.leak);
        }
    }

    /** Starts from a guess if that leaves a smaller residual than 0 does, and returns whether it did. */
    boolean tryFrom(IntToDoubleFunction guess) {
        Arrays.setAll(solution, guess);
        Residuals.subtractProduct(block, side, solution, residual);
        if (Doubles.largest(residual) < Doubles.largest(given)) {
            return true;
        }
        Arrays.fill(solution, 0);
        System.arraycopy(given, 0, residual, 0, block.size);
        return false;
    }

    /** Adds a multiple of a spare vector to the solution, and gives the vector back. */
    void add(double factor, double[] correction) {
        Vectors.scale(correction, factor);
        Doubles.addTimes(solution, 1, correction);
        if (Residuals.worstRatio(correction, solution) < 0.5) {
            // Rounding the solution is harmless but would swamp the residual of a long walk, so it is left out.
            Residuals.subtractProduct(block, side, correction, residual);
        } else {
            System.arraycopy(given, 0, residual, 0, block.size);
            Residuals.subtractProduct(block, side, solution, residual);
        }
        block.spares.giveBack(correction);
    }

    /** Refines until the solution is positive and has the right order of magnitude in its smallest entries too. */
    boolean settle() {
        return reach(SETTLED, solution);
    }

    /** Refines until no residual exceeds this share of its yardstick; returns false if that fails. */
    boolean reach(double share, double[] yardstick) {
        while (Residuals.worstRatio(residual, yardstick) > share) {
            // Leaving out what is good enough lets small entries be seen beside large ones.
            double[] open = block.spares.any();
            double strictest = Double.POSITIVE_INFINITY;
            for (int state = 0; state < open.length; state++) {
                double allowed = share * (Math.max(0, yardstick[state]) + Residuals.NEGLIGIBLE);
                open[state] = Math.abs(residual[state]) <= allowed / 8 ? 0 : residual[state];
                strictest = Math.min(strictest, allowed);
            }
            if (!correct(open, strictest / 2)) {
                return false;
            }
        }
        return true;
    }

    private boolean correct(double[] open, double target) {
        double largest = Doubles.largest(open);
        if (++rounds > MOST_ROUNDS || largest < Double.MIN_NORMAL || Double.isInfinite(largest)) {
            return false;
        }
        Vectors.scale(open, 1 / largest);
        double[] correction = block.spares.zeros();
        boolean converged = corrector.correct(side, open, Math.max(DEEPEST_ROUND, target / largest), correction);
        block.spares.giveBack(open);
        add(largest, correction);
        return converged;
    }
}
