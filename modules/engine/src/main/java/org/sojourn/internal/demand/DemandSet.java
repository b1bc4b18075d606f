package org.sojourn.internal.demand;

/** All demands, as groups of senders. */
public interface DemandSet {
    int groups();

    Senders group(int index);

    /** Returns the rows that a table of all the pairs would have; 0 for a free walk. */
    long pairs();

    /** Returns whether the demands are a rule for every pair of nodes. */
    boolean isAllPairs();

    /** Returns whether the groups are a random sample, with rates raised to stand for all. */
    boolean isSampled();

    /** Returns whether any demand names a priority. */
    boolean hasPriorities();
}
