package org.sojourn.model;

/** The unit of the times in a result. */
public enum ResultTimeUnit {
    /** Microseconds. */
    MICROSECONDS("us", 1e-3),
    /** Milliseconds. */
    MILLISECONDS("ms", 1),
    /** Seconds. */
    SECONDS("s", 1e3),
    /** Minutes. */
    MINUTES("min", 6e4),
    /** Hours. */
    HOURS("h", 3.6e6);

    private final String symbol;
    private final double milliseconds;

    ResultTimeUnit(String symbol, double milliseconds) {
        this.symbol = symbol;
        this.milliseconds = milliseconds;
    }

    /** Returns the symbol that the command line and the results use. */
    public String symbol() {
        return symbol;
    }

    /** Converts milliseconds to this unit. */
    public double fromMillis(double time) {
        return time / milliseconds;
    }

    /** Converts a time in this unit to milliseconds. */
    public double toMillis(double time) {
        return time * milliseconds;
    }
}
