package org.sojourn.result;

/** A change that an optimiser proposes, with the figures before and after it. */
public interface Proposal {
    /** What a proposal changes. */
    enum Change {
        /** The routes: {@code after().settings().get(Setting.ROUTES)}. */
        ROUTES,
        /** Each link's capacity: {@code after().network().values(LinkProperty.CAPACITY)}. */
        CAPACITIES,
        /** Each demand's priority: {@code after().settings().get(Setting.DEMANDS)}. */
        PRIORITIES
    }

    /** Returns what is changed. */
    Change change();

    /** Returns the analysis of the network as given. */
    Analysis before();

    /**
     * Returns the analysis after the change. Its summary adds the optimiser's own figures, such as {@code gap},
     * {@code total_price} or {@code fairness}.
     */
    Analysis after();
}
