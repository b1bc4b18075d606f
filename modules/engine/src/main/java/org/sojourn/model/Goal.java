package org.sojourn.model;

/** What each demand's latency should be in proportion to, when priorities are chosen for fairness. */
public enum Goal {
    /** The same for all. */
    EQUAL,
    /** Its mean number of hops. */
    HOPS,
    /** Its {@link Demand#goal()}. */
    GIVEN
}
