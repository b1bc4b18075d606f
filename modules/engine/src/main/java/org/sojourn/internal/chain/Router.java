package org.sojourn.internal.chain;

import org.sojourn.internal.demand.Senders;

/** Builds the chains of one routing, on one thread. */
public interface Router {
    /** Returns the senders' chain, with an entry for each of them. The next call may overwrite it. */
    Chain route(Senders senders);

    /** Announces the destinations that will be asked for next, in order, so that they can be routed together. */
    default void expect(int[] destinations) {}
}
