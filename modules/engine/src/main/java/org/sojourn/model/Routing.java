package org.sojourn.model;

/** How packets travel where no {@link Routes} are given. */
public enum Routing {
    /** A random walk: each node splits its packets by the weights of its links, whatever their destination. */
    WEIGHTS,
    /** One shortest path. Ties go to the next node whose id sorts first. */
    SHORTEST,
    /** Each node splits evenly over its links that lie on a shortest path. */
    ECMP
}
