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

    final double[] given;
    final double[] solution;
    final double[] residual;

    private final Component component;
    private final Side side;
    private final BiCgStab corrector;

    private int rounds;
    private boolean levelled;

    Refinement(Component component, Side side, BiCgStab corrector, double[] given) {
        this.component = component;
        this.side = side;
        this.corrector = corrector;
        this.given = given;
        solution = component.spares.zeros();
        residual = component.spares.copyOf(given);
    }

    /** Returns a new solution of the same equations for another right-hand side. */
    Refinement withGiven(double[] other) {
        return new Refinement(component, side, corrector, other);
    }

    /** Takes one round towards the same small residual in every entry; returns false if the corrector gave up. */
    boolean start(double target) {
        return Doubles.largest(residual) <= target || correct(component.spares.copyOf(residual), target);
    }

    /** Starts sums at the same level in every state. */
    void startEvenly(double level) {
        Arrays.fill(solution, level);
        Doubles.addTimes(residual, -level, component.leak);
    }

    /** Starts from a multiple of another solution. */
    void startAt(double factor, Refinement other) {
        Doubles.addTimes(solution, factor, other.solution);
        subtractProduct(factor, other);
    }

    /** Records that the start has the general level of a long walk right. */
    void markLevelled() {
        levelled = true;
    }

    /** Starts from a guess if that leaves a smaller residual than 0 does, and returns whether it did. */
    boolean tryFrom(IntToDoubleFunction guess) {
        Arrays.setAll(solution, guess);
        Residuals.subtractProduct(component, side, solution, residual);
        if (Doubles.largest(residual) < Doubles.largest(given)) {
            return true;
        }
        Arrays.fill(solution, 0);
        System.arraycopy(given, 0, residual, 0, component.size);
        return false;
    }

    /** Adds a multiple of another solution. */
    void add(double factor, Refinement other) {
        if (addIfSlight(factor, other.solution)) {
            subtractProduct(factor, other);
        }
    }

    /** Refines until the solution is positive and has the right order of magnitude in its smallest entries too. */
    boolean settle() {
        return reach(SETTLED, solution);
    }

    /** Refines until no residual exceeds this share of its yardstick; returns false if that fails. */
    boolean reach(double share, double[] yardstick) {
        while (Residuals.worstRatio(residual, yardstick) > share) {
            // Leaving out what is good enough lets small entries be seen beside large ones.
            double[] open = component.spares.any();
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
        double[] correction = component.spares.zeros();
        boolean converged = corrector.correct(
                side, open, levelled && rounds == 1, Math.max(DEEPEST_ROUND, target / largest), correction);
        component.spares.giveBack(open);
        Vectors.scale(correction, largest);
        if (addIfSlight(1, correction)) {
            Residuals.subtractProduct(component, side, correction, residual);
        }
        component.spares.giveBack(correction);
        return converged;
    }

    /**
     * Adds to the solution. After a slight change the caller subtracts its product from the residual, which leaves out
     * the rounding of the solution: that is harmless, but would swamp the residual of a long walk.
     *
     * @return false if the change was large, and the residual has been computed anew
     */
    private boolean addIfSlight(double factor, double[] change) {
        Doubles.addTimes(solution, factor, change);
        if (Math.abs(factor) * Residuals.worstRatio(change, solution) < 0.5) {
            return true;
        }
        System.arraycopy(given, 0, residual, 0, component.size);
        Residuals.subtractProduct(component, side, solution, residual);
        return false;
    }

    private void subtractProduct(double factor, Refinement other) {
        Doubles.addTimes(residual, -factor, other.given);
        Doubles.addTimes(residual, factor, other.residual);
    }
}
