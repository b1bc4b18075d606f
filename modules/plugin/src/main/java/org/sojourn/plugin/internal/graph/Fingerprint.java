package org.sojourn.plugin.internal.graph;

import java.util.Objects;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;

/** A hash of what an analysis reads: structure, weights and the user's columns. Looks and filters do not count. */
final class Fingerprint {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long hash;

    private Fingerprint() {}

    static long of(GraphModel model) {
        Fingerprint print = new Fingerprint();
        Graph graph = model.getGraph();
        graph.readLock();
        try {
            print.add(graph.getVersion());
            Edge[] edges = graph.getEdges().toArray();
            for (Edge edge : edges) {
                print.add(Double.doubleToLongBits(edge.getWeight(graph.getView())));
            }
            print.addCells(model.getEdgeTable(), edges);
            print.addCells(model.getNodeTable(), graph.getNodes().toArray());
        } finally {
            graph.readUnlock();
        }
        return print.hash;
    }

    private void addCells(Table table, Element[] elements) {
        for (Column column : table.toArray()) {
            if (GraphSnapshot.isInput(column)) {
                add(column.getTitle().hashCode());
                for (Element element : elements) {
                    add(Objects.hashCode(GraphSnapshot.cell(element.getAttributes(), column)));
                }
            }
        }
    }

    private void add(long value) {
        hash = Long.rotateLeft(hash ^ value, 23) * ODD_MULTIPLIER + 1;
    }
}
