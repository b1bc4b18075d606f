package org.sojourn.internal.demand;

/** The demands that share a destination and a priority, and so a chain. */
public interface Senders {
    /** The destination of a free walk. */
    int NO_DESTINATION = -1;

    /** The priority of a demand that names none. */
    double USUAL_PRIORITY = 1;

    int destination();

    double priority();

    int count();

    int source(int sender);

    /** Returns packets per second before scaling; 0 for a probe. */
    double rate(int sender);

    /** Returns the demand's row in the table of pairs. */
    int row(int sender);
}
