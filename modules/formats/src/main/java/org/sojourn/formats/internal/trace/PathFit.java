package org.sojourn.formats.internal.trace;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds a value of 0 or more for each step, so that their sums along the paths come closest to what was measured.
 *
 * <p>This is non-negative least squares by accelerated projected gradients (Beck and Teboulle 2009, with the restarts
 * of O'Donoghue and Candès 2015). It is then repeated with Huber's weights on the measurements that lie above the fit:
 * a router can be slow to answer, but never faster than its path.
 */
final class PathFit {
    private static final int REWEIGHTINGS = 4;
    private static final int MOST_ITERATIONS = 20_000;
    private static final double TOLERANCE = 1e-8;
    /** A miss counts in full up to this share of the median measurement. */
    private static final double ORDINARY_MISS = 0.1;

    private static final double LEAST_WEIGHT = 1e-3;

    private final PathTree paths;
    private final double[] measured;
    private final double[] weights;
    private final double[] values;
    private final double[] work;
    private final int[] observed;
    private final double scale;
    private boolean converged;

    private PathFit(PathTree paths, int stepCount, ToDoubleFunction<RoundTrips> measure) {
        this.paths = paths;
        measured = IntStream.range(0, paths.size())
                .mapToDouble(path -> measure.applyAsDouble(paths.times(path)))
                .toArray();
        observed = IntStream.range(0, paths.size())
                .filter(path -> !Double.isNaN(measured[path]))
                .toArray();
        Arrays.setAll(measured, path -> Double.isNaN(measured[path]) ? 0 : measured[path]);
        double median = RoundTrips.median(
                Arrays.stream(measured).filter(value -> value > 0).toArray());
        scale = Double.isNaN(median) ? 1 : median;
        weights = new double[paths.size()];
        work = new double[paths.size()];
        values = new double[stepCount];
    }

    /** Fits a measure of the round trips, which is NaN for a path that has none. */
    static PathFit of(PathTree paths, int stepCount, ToDoubleFunction<RoundTrips> measure) {
        PathFit fit = new PathFit(paths, stepCount, measure);
        double[] misses = new double[fit.observed.length];
        for (int round = 0; round <= REWEIGHTINGS; round++) {
            for (int i = 0; i < misses.length; i++) {
                // Replies come in bursts, so many of them are worth less than as many independent ones.
                double trust = Math.sqrt(paths.times(fit.observed[i]).count());
                fit.weights[fit.observed[i]] =
                        trust * Math.max(LEAST_WEIGHT, 1 / Math.max(1, misses[i] / (ORDINARY_MISS * fit.scale)));
            }
            fit.solve(round == REWEIGHTINGS ? TOLERANCE : 100 * TOLERANCE);
            misses = fit.misses();
        }
        return fit;
    }

    private void solve(double tolerance) {
        double[] curvature = curvature();
        double[] ahead = values.clone();
        double[] gradient = new double[values.length];
        double[] moves = new double[values.length];
        double momentum = 1;
        converged = false;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !converged; iteration++) {
            paths.sumAlong(ahead, work);
            for (int path = 0; path < work.length; path++) {
                work[path] = weights[path] * (work[path] - measured[path]);
            }
            paths.sumOver(work, gradient);
            double uphill = 0;
            converged = true;
            for (int step = 0; step < values.length; step++) {
                double free = ahead[step] - gradient[step] / curvature[step];
                double next = free > 0 ? free : 0;
                // The projected gradient is the residual of the conditions for an optimum.
                converged &= Math.abs(next - ahead[step]) <= tolerance * (scale + next);
                moves[step] = next - values[step];
                uphill += curvature[step] * (ahead[step] - next) * moves[step];
                values[step] = next;
            }
            double before = uphill > 0 ? 1 : momentum;
            momentum = (1 + Math.sqrt(1 + 4 * before * before)) / 2;
            double carry = (before - 1) / momentum;
            for (int step = 0; step < values.length; step++) {
                ahead[step] = values[step] + carry * moves[step];
            }
        }
    }

    /** Returns the row sums of the normal matrix, which bound it from above because no entry is negative. */
    private double[] curvature() {
        double[] sums = new double[values.length];
        Arrays.fill(sums, 1);
        paths.sumAlong(sums, work);
        Arrays.setAll(work, path -> work[path] * weights[path]);
        paths.sumOver(work, sums);
        Arrays.setAll(sums, step -> sums[step] > 0 ? sums[step] : 1);
        return sums;
    }

    /** Returns how far each measurement lies above the fit. */
    private double[] misses() {
        paths.sumAlong(values, work);
        return Arrays.stream(observed)
                .mapToDouble(path -> measured[path] - work[path])
                .toArray();
    }

    double value(int step) {
        return values[step];
    }

    int observations() {
        return observed.length;
    }

    double medianMiss() {
        return RoundTrips.median(Arrays.stream(misses()).map(Math::abs).toArray());
    }

    double rootMeanSquareMiss() {
        return Math.sqrt(
                Arrays.stream(misses()).map(miss -> miss * miss).average().orElse(0));
    }

    boolean converged() {
        return converged;
    }
}
