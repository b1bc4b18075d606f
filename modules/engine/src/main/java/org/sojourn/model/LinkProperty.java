package org.sojourn.model;

/** The numbers that a link can carry. */
public enum LinkProperty {
    /** Routing weight, normalised per node; 0 is unused. Absent: 1. */
    WEIGHT(Range.NON_NEGATIVE, 1),
    /** Metric for shortest paths. Absent: 1. */
    COST(Range.NON_NEGATIVE, 1),
    /** Bits per second; 0 is out of service. Absent: infinite, so no queue. */
    CAPACITY(Range.NON_NEGATIVE, Double.POSITIVE_INFINITY),
    /** Packets held, the one being sent included. Absent: unlimited. */
    BUFFER(Range.COUNT, Double.POSITIVE_INFINITY),
    /** The chance that a packet which crossed the link is gone. Absent: 0. */
    LOSS(Range.CHANCE, 0),
    /** Price of one bit per second of capacity. Absent: 1. */
    PRICE(Range.POSITIVE, 1),
    /** Mean load-independent delay in milliseconds. Absent: 0, or from the coordinates in an analysis. */
    DELAY(Range.NON_NEGATIVE, 0),
    /** Standard deviation of that delay, in milliseconds. Absent: 0. */
    DELAY_SD(Range.NON_NEGATIVE, 0);

    final Range range;
    final double absent;

    LinkProperty(Range range, double absent) {
        this.range = range;
        this.absent = absent;
    }

    /** Returns whether the property can take this value. */
    public boolean admits(double value) {
        return range.admits(value);
    }

    /** Describes the values it can take, as in "a probability from 0 to 1". */
    public String expected() {
        return range.description();
    }
}
