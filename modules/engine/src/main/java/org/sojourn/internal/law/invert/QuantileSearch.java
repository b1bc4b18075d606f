package org.sojourn.internal.law.invert;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds one quantile, and checks it: a little earlier the tail must be above the target, and a little later below it,
 * each by more than its error. Until that holds the search is repeated on finer contours.
 */
final class QuantileSearch {
    private static final double WITHIN = 1e-9;
    private static final double PROMISE = 1e-3;
    private static final double STAIRCASE_PROMISE = 1e-5;
    /** The share of the random part that is added to the staircase's promise, as the steps blur. */
    private static final double BLUR_PROMISE = 3e-3;
    /** The search aims this far inside the promise, on the levels where more points are cheap. */
    private static final double AIM = 0.5;

    private static final int CHEAP_LEVELS = 2;

    private static final double SMALLEST_SCALE = 1e-9;
    private static final double TIGHTENING = 30;
    private static final int MOST_EVALUATIONS = 500;
    private static final int MOST_DOUBLINGS = 200;

    private final Law law;
    private final double target;
    private int finest;

    QuantileSearch(Law law, double level) {
        this.law = law;
        this.target = 1 - level + WITHIN;
    }

    Quantile run() {
        if (target >= 1) {
            return new Quantile(law.start(), 0);
        }
        double time = root();
        while (finest < Contour.FINEST && !holds(time, (finest < CHEAP_LEVELS ? AIM : 1) * promise(time))) {
            finest++;
            time = root();
        }
        double margin = promise(time);
        if (finest < Contour.FINEST || holds(time, margin)) {
            return new Quantile(time, 0);
        }
        do {
            margin *= 2;
        } while (margin > 0 && margin < time && !holds(time, margin));
        return new Quantile(time, margin < time ? margin / time : 1);
    }

    private double promise(double time) {
        return Math.min(PROMISE * time, STAIRCASE_PROMISE * time + BLUR_PROMISE * law.blur());
    }

    private boolean holds(double time, double margin) {
        Tail after = tail(time + margin);
        if (!(after.value() + after.error() <= target)) {
            return false;
        }
        Tail before = tail(time == 0 ? -1 : time - margin);
        return before.value() - before.error() > target;
    }

    /** Refines only until the tail's side of the target is certain. */
    private Tail tail(double time) {
        Tail tail = law.tail(time, 0, Double.POSITIVE_INFINITY);
        for (int level = 1; level <= finest && !(Math.abs(tail.value() - target) > tail.error()); level++) {
            tail = law.tail(time, level, tail.error() / TIGHTENING);
        }
        return tail;
    }

    private boolean isReached(double time) {
        return tail(time).value() <= target;
    }

    private double root() {
        double start = law.start();
        double low = start;
        double span = Math.max((law.mean() - start) * Math.max(1, -Math.log(target) / 2), Curve.SAME_TIME * start);
        if (span <= 0) {
            return start;
        }
        for (int i = 0; !isReached(start + span); i++) {
            if (i == MOST_DOUBLINGS) {
                return start + span;
            }
            low = start + span;
            span *= 2;
        }
        double high = start + span;
        for (double step = law.stepBetween(low, high); !Double.isNaN(step); step = law.stepBetween(low, high)) {
            if (isReached(step)) {
                high = step;
            } else {
                low = step;
            }
        }
        return rootBetweenSteps(low, high);
    }

    private double rootBetweenSteps(double low, double high) {
        double justBelow = high * (1 - 10 * Curve.SAME_TIME);
        if (isReached(low)) {
            return low;
        }
        if (justBelow <= low || !isReached(justBelow)) {
            return high;
        }
        // Past a step the tail falls on the scale of the blur, which may be a millionth of the way to the next.
        double from = low;
        double to = justBelow;
        for (double span = 8 * law.blur(); span > 0 && low + 2 * span < to; span *= 4) {
            if (isReached(low + span)) {
                to = low + span;
            } else {
                from = low + span;
            }
        }
        // Where the steps are not known, the search keeps near the root: every other time scale costs a solve.
        while (law.blur() == Double.POSITIVE_INFINITY && from < to / 2 && to > SMALLEST_SCALE * high) {
            if (isReached(to / 2)) {
                to /= 2;
            } else {
                from = to / 2;
            }
        }
        double accuracy = 1e-8 * (to - low);
        return new BrentSolver(1e-14, accuracy, 0).solve(MOST_EVALUATIONS, this::distance, from, to);
    }

    /** Tails are near exponential, so their logarithm is near straight. */
    private double distance(double time) {
        return Math.log(Math.max(tail(time).value() / target, 1e-6));
    }
}
