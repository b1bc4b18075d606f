package org.sojourn.internal.optimize.fairness;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * Limited-memory BFGS with backtracking. Commons Math has only conjugate gradients, which need far more evaluations.
 */
final class Descent {
    private static final int MEMORY = 20;
    private static final int MOST_HALVINGS = 40;
    private static final double LEAST_GAIN = 1e-9;
    private static final int PATIENCE = 10;

    private final List<double[]> moves = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();
    private final Objective objective;
    private double[] point;
    private double[] gradient;
    private double value;

    Descent(Objective objective, double[] start) {
        this.objective = objective;
        point = start;
        gradient = new double[start.length];
        value = objective.evaluate(point, gradient);
    }

    double[] point() {
        return point;
    }

    /** Returns whether the search came to rest within this many steps. */
    boolean run(int steps, Progress progress) {
        for (int step = 0, slow = 0; step < steps; step++) {
            progress.checkCancelled();
            progress.report("Choosing priorities", (double) step / steps);
            double before = value;
            if (!advance(direction())) {
                if (moves.isEmpty()) {
                    return true;
                }
                moves.clear();
                changes.clear();
            }
            slow = before - value <= LEAST_GAIN * before + 1e-20 ? slow + 1 : 0;
            if (slow == PATIENCE) {
                return true;
            }
        }
        return false;
    }

    private boolean advance(double[] direction) {
        double slope = Doubles.dot(gradient, direction);
        double length = Math.min(1, 1 / Doubles.largest(direction));
        for (int halving = 0; halving < MOST_HALVINGS && slope < 0; halving++, length /= 2) {
            double[] next = point.clone();
            Doubles.addTimes(next, length, direction);
            double[] nextGradient = new double[point.length];
            double nextValue = objective.evaluate(next, nextGradient);
            if (nextValue < value + 1e-4 * length * slope) {
                remember(Doubles.minus(next, point), Doubles.minus(nextGradient, gradient));
                point = next;
                gradient = nextGradient;
                value = nextValue;
                return true;
            }
        }
        return false;
    }

    private void remember(double[] move, double[] change) {
        if (Doubles.dot(move, change) > 1e-10 * Doubles.norm(move) * Doubles.norm(change)) {
            moves.add(move);
            changes.add(change);
        }
        if (moves.size() > MEMORY) {
            moves.remove(0);
            changes.remove(0);
        }
    }

    private double[] direction() {
        double[] direction = Doubles.times(gradient, -1);
        int last = moves.size() - 1;
        double[] part = new double[moves.size()];
        for (int i = last; i >= 0; i--) {
            part[i] = Doubles.dot(moves.get(i), direction) / curvature(i);
            Doubles.addTimes(direction, -part[i], changes.get(i));
        }
        direction = Doubles.times(
                direction,
                last < 0
                        ? 1 / Doubles.largest(gradient)
                        : curvature(last) / Doubles.dot(changes.get(last), changes.get(last)));
        for (int i = 0; i <= last; i++) {
            Doubles.addTimes(direction, part[i] - Doubles.dot(changes.get(i), direction) / curvature(i), moves.get(i));
        }
        return direction;
    }

    private double curvature(int index) {
        return Doubles.dot(moves.get(index), changes.get(index));
    }

    /** A function that also fills in its gradient. */
    interface Objective {
        double evaluate(double[] point, double[] gradient);
    }
}
