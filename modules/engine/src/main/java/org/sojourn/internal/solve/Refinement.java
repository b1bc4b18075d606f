package org.sojourn.internal.solve;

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
        solution = new double[block.size];
        residual = given.clone();
    }

    /** Takes one round towards the same small residual in every entry; returns false if the corrector gave up. */
    boolean start(double target) {
        return correct(given.clone(), target);
    }

    /** Refines until the solution is positive and has the right order of magnitude in its smallest entries too. */
    boolean settle() {
        return reach(SETTLED, solution);
    }

    /** Refines until no residual exceeds this share of its yardstick; returns false if that fails. */
    boolean reach(double share, double[] yardstick) {
        while (Residuals.worstRatio(residual, yardstick) > share) {
            // Leaving out what is good enough lets small entries be seen beside large ones.
            double[] open = new double[block.size];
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
        double largest = Vectors.maxAbs(open);
        if (++rounds > MOST_ROUNDS || largest < Double.MIN_NORMAL || Double.isInfinite(largest)) {
            return false;
        }
        Vectors.scale(open, 1 / largest);
        double[] correction = new double[block.size];
        boolean converged = corrector.correct(side, open, Math.max(DEEPEST_ROUND, target / largest), correction);
        Vectors.scale(correction, largest);
        Vectors.addMultiple(solution, 1, correction);
        if (Residuals.worstRatio(correction, solution) < 0.5) {
            // Rounding the solution is harmless but would swamp the residual of a long walk, so it is left out.
            Residuals.subtractProduct(block, side, correction, residual);
        } else {
            System.arraycopy(given, 0, residual, 0, block.size);
            Residuals.subtractProduct(block, side, solution, residual);
        }
        return converged;
    }
}
