package org.sojourn.internal.queue;

/** What a queue does to packets: the wait before service of those it accepts, and the share that it drops. */
public final class Wait {
    public static final Wait NONE = new Wait(0, 0, 0);

    /** A queue fed by a full one of its own speed stands at 1, give or take rounding. */
    private static final double FULL = 1 - 1e-9;

    private final double mean;
    private final double variance;
    private final double drop;

    Wait(double mean, double variance, double drop) {
        this.mean = mean;
        this.variance = variance;
        this.drop = drop;
    }

    /** Returns whether an unlimited queue has no steady state at this utilization. */
    public static boolean overloads(double utilization) {
        return utilization >= FULL;
    }

    /** The limit of a large buffer: it passes on what it can serve. The endless traffic of a trap thins nothing. */
    static Wait overloaded(double utilization) {
        double drop = Double.isFinite(utilization) ? Math.max(0, 1 - 1 / utilization) : 0;
        return new Wait(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, drop);
    }

    /** Returns the mean, in the unit of the service time that was given: infinite under overload. */
    public double mean() {
        return mean;
    }

    public double variance() {
        return variance;
    }

    public double drop() {
        return drop;
    }

    public boolean isOverloaded() {
        return mean == Double.POSITIVE_INFINITY;
    }

    Wait times(double time) {
        return new Wait(mean * time, variance * time * time, drop);
    }
}
