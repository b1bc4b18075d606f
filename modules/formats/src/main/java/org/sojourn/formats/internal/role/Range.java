package org.sojourn.formats.internal.role;

/** The values that a field allows. */
public enum Range {
    ANY(-Double.MAX_VALUE, Double.MAX_VALUE, false, "a finite number"),
    NOT_NEGATIVE(0, Double.MAX_VALUE, false, "0 or more"),
    POSITIVE(Double.MIN_VALUE, Double.MAX_VALUE, false, "more than 0"),
    CHANCE(0, 1, false, "between 0 and 1; write a percentage with its sign, as in 2%"),
    COUNT(1, Integer.MAX_VALUE - 1, true, "a whole number, 1 or more"),
    LATITUDE(-90, 90, false, "between -90 and 90 degrees"),
    LONGITUDE(-360, 360, false, "between -180 and 180 degrees, or 0 and 360");

    private final double least;
    private final double most;
    private final boolean whole;
    private final String description;

    Range(double least, double most, boolean whole, String description) {
        this.least = least;
        this.most = most;
        this.whole = whole;
        this.description = description;
    }

    public boolean contains(double value) {
        return value >= least && value <= most && (!whole || value == Math.rint(value));
    }

    /** Completes "It must be". */
    public String description() {
        return description;
    }
}
