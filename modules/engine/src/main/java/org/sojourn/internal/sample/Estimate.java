package org.sojourn.internal.sample;

/** A measured value with half the width of its 95 % confidence interval. Either is NaN where it is unknown. */
public final class Estimate {
    /** Nothing was measured. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);
    /** What grows without end. */
    public static final Estimate INFINITE = new Estimate(Double.POSITIVE_INFINITY, Double.NaN);

    private final double value;
    private final double halfWidth;

    public Estimate(double value, double halfWidth) {
        this.value = value;
        this.halfWidth = halfWidth;
    }

    public double value() {
        return value;
    }

    public double halfWidth() {
        return halfWidth;
    }

    /** Returns the estimate of a multiple, for a factor of 0 or more. */
    public Estimate times(double factor) {
        return new Estimate(value * factor, halfWidth * factor);
    }

    /** Returns the same value with an interval at least this wide on each side. */
    public Estimate noSurerThan(double leastHalfWidth) {
        return new Estimate(value, Math.max(halfWidth, leastHalfWidth));
    }
}
