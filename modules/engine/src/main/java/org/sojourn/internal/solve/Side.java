package org.sojourn.internal.solve;

/** Which of a walk's two systems is meant. */
enum Side {
    /** {@code x = b + Px}: what a walk collects from each start. */
    SUMS,
    /** {@code y = u + yP}: how often walks come to each state. */
    VISITS
}
