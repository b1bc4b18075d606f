package org.sojourn.result;

/** What a result column holds. */
public enum Measure {
    /** Text: an id, a label, a status or a method. */
    TEXT,
    /** A time, in the result's time unit. */
    TIME,
    /** Packets per second. */
    PACKET_RATE,
    /** Bits per second. */
    BIT_RATE,
    /** A number of packets. */
    PACKETS,
    /** A probability, or a share of capacity: 1 is 100 %. */
    FRACTION,
    /** Any other number. */
    NUMBER
}
