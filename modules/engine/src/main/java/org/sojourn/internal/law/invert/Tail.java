package org.sojourn.internal.law.invert;

/** The weight of the delays beyond some time, and an estimate of how far off it may be. */
public final class Tail {
    public static final Tail NONE = new Tail(0, 0);
    /** A chance that is off by less than this needs no remark, however small it is itself. */
    public static final double UNNOTICED = 1e-15;

    private final double value;
    private final double error;

    public Tail(double value, double error) {
        this.value = value;
        this.error = error;
    }

    public double value() {
        return value;
    }

    public double error() {
        return error;
    }

    public Tail plus(Tail other) {
        return new Tail(value + other.value, error + other.error);
    }

    public Tail times(double factor) {
        return new Tail(factor * value, factor * error);
    }
}
