package org.sojourn.internal.law.invert;

import java.util.List;

/** A delay distribution: curves together, scaled to a total of 1. Times are in milliseconds. */
public final class Law {
    /** The relative error at which a tail is not refined further. */
    private static final double TAIL_AIM = 1e-4;

    private static final int PATIENT_LEVEL = 2;

    private final Curve[] curves;
    private final double weight;
    private final double start;
    private final double mean;
    private final double blur;

    /** Takes at least one curve, of positive weight. */
    public Law(List<Curve> curves) {
        this.curves = curves.toArray(new Curve[0]);
        double total = 0;
        double least = Double.POSITIVE_INFINITY;
        double means = 0;
        double blurs = 0;
        for (Curve curve : curves) {
            total += curve.weight();
            least = Math.min(least, curve.start());
            means += curve.weight() * curve.mean();
            blurs += curve.weight() * curve.blur();
        }
        this.weight = total;
        this.start = least;
        this.mean = means / total;
        this.blur = blurs / total;
    }

    /** Returns the chance that the delay exceeds a time. */
    public Tail tail(double time) {
        Tail tail = tail(time, 0, Double.POSITIVE_INFINITY);
        for (int level = 1; level <= Contour.FINEST && tail.error() > TAIL_AIM * tail.value(); level++) {
            tail = tail(time, level, TAIL_AIM / 2 * Math.max(0, tail.value() - tail.error()));
            // Beyond the longest delay that buffers allow, no relative accuracy is ever reached.
            if (level >= PATIENT_LEVEL && Math.abs(tail.value()) + tail.error() < Tail.UNNOTICED) {
                break;
            }
        }
        // What cannot be told from zero is noise, and would show as a floor on a logarithmic axis.
        boolean noise = tail.value() < Math.min(tail.error(), 1e-9);
        return new Tail(noise ? 0 : Math.min(1, Math.max(0, tail.value())), tail.error());
    }

    /** Returns the smallest time whose cumulative chance comes within 1e-9 of a level. */
    public Quantile quantile(double level) {
        return new QuantileSearch(this, level).run();
    }

    Tail tail(double time, int level, double tolerance) {
        if (time * (1 + Curve.SAME_TIME) < start || time < 0) {
            return new Tail(1, 0);
        }
        if (time == Double.POSITIVE_INFINITY) {
            return Tail.NONE;
        }
        Tail sum = Tail.NONE;
        for (Curve curve : curves) {
            sum = sum.plus(curve.tail(time, level, tolerance * weight / curves.length));
        }
        return sum.times(1 / weight);
    }

    double stepBetween(double from, double to) {
        for (Curve curve : curves) {
            double step = curve.stepBetween(from, to);
            if (!Double.isNaN(step)) {
                return step;
            }
        }
        return Double.NaN;
    }

    double start() {
        return start;
    }

    double mean() {
        return mean;
    }

    double blur() {
        return blur;
    }
}
