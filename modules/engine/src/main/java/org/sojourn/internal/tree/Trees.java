package org.sojourn.internal.tree;

import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

/** Occupancy of fixed-size packets in trees. */
public final class Trees {
    private Trees() {}

    public static Result analyze(Network network, Settings settings, Progress progress) {
        throw new UnsupportedOperationException("tree");
    }
}
