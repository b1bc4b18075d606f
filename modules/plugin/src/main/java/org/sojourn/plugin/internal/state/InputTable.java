package org.sojourn.plugin.internal.state;

import java.util.Locale;

/** The tables that a workspace holds beside its graph. */
public enum InputTable {
    /** As in a demand file. */
    DEMANDS,
    /** As in a route file. */
    ROUTES,
    /** Applied capacities, which stand in for the graph's own: {@code id, source, capacity[, cost]} by link. */
    CAPACITIES,
    /** The capacities that can be bought, as in a catalogue file. */
    CATALOGUE;

    /** Returns its name in saved projects and in bundles. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
