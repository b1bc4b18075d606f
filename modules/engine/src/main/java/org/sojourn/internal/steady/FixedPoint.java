package org.sojourn.internal.steady;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * Solves x = g(x) by Anderson's acceleration. Plain iteration swings for ever under heavy overload, so a step that
 * makes things much worse sends the search back to its best point, with a shorter stride.
 */
final class FixedPoint {
    private static final double TOLERANCE = 1e-11;

    /** Below this, a search that stops gaining has met the noise of the linear solves. */
    private static final double GOOD_ENOUGH = 1e-8;

    private static final int MOST_STEPS = 1000;
    private static final int MEMORY = 12;
    private static final int PATIENCE = 30;
    private static final double SETBACK = 3;
    private static final double SHORTEST_STRIDE = 1e-6;

    private final Deque<double[]> moves = new ArrayDeque<>();
    private final Deque<double[]> changes = new ArrayDeque<>();

    private FixedPoint() {}

    /** Searches from a start, below a ceiling. The best point found is the last that the map is called with. */
    static void solve(UnaryOperator<double[]> map, double[] start, double[] ceiling, Progress progress) {
        new FixedPoint().search(map, start, ceiling, progress);
    }

    private void search(UnaryOperator<double[]> map, double[] start, double[] ceiling, Progress progress) {
        double[] point = start;
        double[] residual = Doubles.minus(map.apply(point), point);
        double[] best = point;
        double[] bestResidual = residual;
        double stride = 1;
        int idle = 0;
        for (int step = 0; step < MOST_STEPS && Doubles.largest(residual) > TOLERANCE; step++) {
            progress.report(
                    "Balancing losses", Math.max(0, Math.log(Doubles.largest(bestResidual)) / Math.log(TOLERANCE)));
            double[] next = extrapolate(point, residual, stride);
            Arrays.setAll(next, i -> Math.min(next[i], ceiling[i]));
            double[] nextResidual = Doubles.minus(map.apply(next), next);
            remember(Doubles.minus(next, point), Doubles.minus(nextResidual, residual));
            point = next;
            residual = nextResidual;
            if (Doubles.norm(residual) < Doubles.norm(bestResidual)) {
                best = point;
                bestResidual = residual;
                stride = Math.min(1, stride * 1.2);
                idle = 0;
            } else if (++idle > 3 && Doubles.largest(bestResidual) < GOOD_ENOUGH) {
                break;
            } else if (idle > PATIENCE || !(Doubles.norm(residual) < SETBACK * Doubles.norm(bestResidual))) {
                point = best;
                residual = bestResidual;
                stride = stride < SHORTEST_STRIDE ? 1 : stride / 3;
                idle = 0;
                moves.clear();
                changes.clear();
            }
        }
        if (!(Doubles.largest(residual) <= TOLERANCE)) {
            double[] unused = map.apply(best);
        }
    }

    /** Keeps the changes of the residual orthonormal, so that the least-squares fit is a projection. */
    private void remember(double[] move, double[] change) {
        if (moves.size() == MEMORY) {
            moves.clear();
            changes.clear();
        }
        double size = Doubles.norm(change);
        project(move, change);
        double fresh = Doubles.norm(change);
        if (fresh > 1e-7 * size) {
            moves.add(Doubles.times(move, 1 / fresh));
            changes.add(Doubles.times(change, 1 / fresh));
        }
    }

    private double[] extrapolate(double[] point, double[] residual, double stride) {
        double[] next = point.clone();
        double[] rest = residual.clone();
        project(next, rest);
        Doubles.addTimes(next, stride, rest);
        return next;
    }

    /** Takes from a residual what the remembered changes explain, and the matching moves from its point. */
    private void project(double[] point, double[] residual) {
        Iterator<double[]> eachMove = moves.iterator();
        for (double[] change : changes) {
            double[] move = eachMove.next();
            double part = Doubles.dot(change, residual);
            Doubles.addTimes(point, -part, move);
            Doubles.addTimes(residual, -part, change);
        }
    }
}
