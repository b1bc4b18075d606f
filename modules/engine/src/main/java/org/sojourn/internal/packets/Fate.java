package org.sojourn.internal.packets;

/** How a trip ends. */
public enum Fate {
    /** It arrived. */
    DELIVERED,
    /** It left the network at a node undelivered, or had no way on. */
    DROPPED,
    /** It entered a loop that it can never leave. */
    TRAPPED,
    /** A queue had no room. */
    REFUSED,
    /** It crossed a link and was gone. */
    LOST
}
