package org.sojourn.internal.steady;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.model.Progress;

/**
 * Solves x = g(x) by Anderson's acceleration. Plain iteration swings for ever under heavy overload, so a step that
 * makes things much worse sends the search back to its best point, with a shorter stride.
 */
final class FixedPoint {
    private static final double TOLERANCE = 1e-11;

    /** Below this, a search that stops gaining has met the noise of the linear solves. */
    private static final double GOOD_ENOUGH = 1e-8;

    private static final int MOST_STEPS = 3000;
    private static final int MEMORY = 12;
    private static final int PATIENCE = 30;
    private static final double SETBACK = 3;
    private static final double SHORTEST_STRIDE = 1e-6;

    private final Deque<double[]> moves = new ArrayDeque<>();
    private final Deque<double[]> changes = new ArrayDeque<>();

    private FixedPoint() {}

    /** Returns the largest entry of g(x) - x at the point found, which is the last that the map was called with. */
    static double solve(UnaryOperator<double[]> map, double[] start, double[] ceiling, Progress progress) {
        return new FixedPoint().search(map, start, ceiling, progress);
    }

    private double search(UnaryOperator<double[]> map, double[] start, double[] ceiling, Progress progress) {
        double[] point = start;
        double[] residual = minus(map.apply(point), point);
        double[] best = point;
        double[] bestResidual = residual;
        double stride = 1;
        int idle = 0;
        for (int step = 0; step < MOST_STEPS && largest(residual) > TOLERANCE; step++) {
            progress.report("Balancing losses", Math.max(0, Math.log(largest(bestResidual)) / Math.log(TOLERANCE)));
            double[] next = extrapolate(point, residual, stride);
            Arrays.setAll(next, i -> Math.min(next[i], ceiling[i]));
            double[] nextResidual = minus(map.apply(next), next);
            remember(minus(next, point), minus(nextResidual, residual));
            point = next;
            residual = nextResidual;
            if (norm(residual) < norm(bestResidual)) {
                best = point;
                bestResidual = residual;
                stride = Math.min(1, stride * 1.2);
                idle = 0;
            } else if (++idle > 3 && largest(bestResidual) < GOOD_ENOUGH) {
                break;
            } else if (idle > PATIENCE || !(norm(residual) < SETBACK * norm(bestResidual))) {
                point = best;
                residual = bestResidual;
                stride = stride < SHORTEST_STRIDE ? 1 : stride / 3;
                idle = 0;
                moves.clear();
                changes.clear();
            }
        }
        return largest(residual) <= TOLERANCE ? largest(residual) : largest(minus(map.apply(best), best));
    }

    /** Keeps the changes of the residual orthonormal, so that the least-squares fit is a projection. */
    private void remember(double[] move, double[] change) {
        if (moves.size() == MEMORY) {
            moves.clear();
            changes.clear();
        }
        double size = norm(change);
        project(move, change);
        double fresh = norm(change);
        if (fresh > 1e-7 * size) {
            moves.add(Arrays.stream(move).map(value -> value / fresh).toArray());
            changes.add(Arrays.stream(change).map(value -> value / fresh).toArray());
        }
    }

    private double[] extrapolate(double[] point, double[] residual, double stride) {
        double[] next = point.clone();
        double[] rest = residual.clone();
        project(next, rest);
        Arrays.setAll(next, i -> next[i] + stride * rest[i]);
        return next;
    }

    /** Takes from a residual what the remembered changes explain, and the matching moves from its point. */
    private void project(double[] point, double[] residual) {
        java.util.Iterator<double[]> eachMove = moves.iterator();
        for (double[] change : changes) {
            double[] move = eachMove.next();
            double part = dot(change, residual);
            for (int i = 0; i < point.length; i++) {
                point[i] -= part * move[i];
                residual[i] -= part * change[i];
            }
        }
    }

    private static double[] minus(double[] a, double[] b) {
        return org.apache.commons.math3.util.MathArrays.ebeSubtract(a, b);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    private static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }
}
