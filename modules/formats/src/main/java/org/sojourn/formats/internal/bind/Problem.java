package org.sojourn.formats.internal.bind;

import org.sojourn.model.Network;
import org.sojourn.model.Settings;

/** What the engine is asked to solve. Nodes and edges have the numbers of their rows in the graph's tables. */
public final class Problem {
    private final Network network;
    private final Settings settings;

    public Problem(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
    }

    /** Returns the network, with the notes and warnings of reading. */
    public Network network() {
        return network;
    }

    public Settings settings() {
        return settings;
    }
}
