package org.sojourn.plugin.internal.look;

import java.util.function.Supplier;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;

/** Reads a graph under its lock. */
final class Locked {
    private Locked() {}

    static <T> T read(GraphModel model, Supplier<T> reading) {
        Graph graph = model.getGraph();
        graph.readLock();
        try {
            return reading.get();
        } finally {
            graph.readUnlock();
        }
    }
}
