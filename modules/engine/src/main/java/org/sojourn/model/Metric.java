package org.sojourn.model;

/** What "shortest" means. */
public enum Metric {
    /** The sum of {@link LinkProperty#COST}. */
    COST,
    /** The number of links. */
    HOPS,
    /** The sum of the load-independent delays of links and nodes. */
    DELAY,
    /** The sum of one over the capacity. A link with no capacity counts as the fastest that has one. */
    INVERSE_CAPACITY
}
