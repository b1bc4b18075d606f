package org.sojourn.model;

/** The numbers that a node can carry. */
public enum NodeProperty {
    /** Packets per second that enter here. Absent: 1 if no node has one, else 0. */
    ARRIVAL(Range.NON_NEGATIVE, 0),
    /** The chance of leaving the network here, under routing by weights. Absent: 0. */
    EXIT(Range.CHANCE, 0),
    /** Mean load-independent delay at each visit, in milliseconds. Absent: 0. */
    DELAY(Range.NON_NEGATIVE, 0),
    /** Standard deviation of that delay, in milliseconds. Absent: 0. */
    DELAY_SD(Range.NON_NEGATIVE, 0),
    /** Packets per second that each server can serve. Absent: no queue. */
    SERVICE_RATE(Range.POSITIVE, Double.POSITIVE_INFINITY),
    /** Servers that share the queue. Absent: 1. */
    SERVERS(Range.COUNT, 1),
    /** Leaky-bucket depth of the node's source in packets, for trees. Absent: NaN. */
    BURST(Range.NON_NEGATIVE, Double.NaN),
    /** Degrees north. Absent: NaN. */
    LATITUDE(Range.LATITUDE, Double.NaN),
    /** Degrees east. Absent: NaN. */
    LONGITUDE(Range.LONGITUDE, Double.NaN);

    final Range range;
    final double absent;

    NodeProperty(Range range, double absent) {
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
