package org.sojourn.internal.law.invert;

/** A quantile in milliseconds, and whether it has the accuracy that the manual promises. */
public final class Quantile {
    private final double time;
    private final double doubt;

    Quantile(double time, double doubt) {
        this.time = time;
        this.doubt = doubt;
    }

    public double time() {
        return time;
    }

    /** Returns 0 if the promise is kept, and otherwise the share of the time by which it may be off. */
    public double doubt() {
        return doubt;
    }
}
