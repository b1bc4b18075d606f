package org.sojourn.plugin.internal.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.sojourn.model.Network;
import org.sojourn.plugin.internal.layout.geometry.Drawing;
import org.sojourn.plugin.internal.layout.geometry.Spans;
import org.sojourn.plugin.internal.probe.Probe;

/** A copy of a graph's positions for a layout to work on, and the way back. */
final class Canvas {
    private final List<Node> nodes;
    private final Set<Edge> edges;
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final Drawing drawing;

    Canvas(Graph graph) {
        graph.readLock();
        try {
            nodes = List.of(graph.getNodes().toArray());
            edges = new HashSet<>(Arrays.asList(graph.getEdges().toArray()));
        } finally {
            graph.readUnlock();
        }
        drawing = new Drawing(nodes.size());
        for (Node node : nodes) {
            drawing.put(numbers.size(), node.x(), node.y(), node.isFixed());
            numbers.put(node, numbers.size());
        }
    }

    Drawing drawing() {
        return drawing;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Returns a node's number in the drawing, or -1 if it is hidden. */
    int numberOf(Node node) {
        return numbers.getOrDefault(node, -1);
    }

    /** Returns the visible edges, each as long as it takes to cross. */
    Spans spans(Probe probe) {
        Network network = probe.network();
        double[] times = probe.crossingTimes();
        Spans spans = new Spans(nodes.size());
        for (int link = 0; link < times.length; link++) {
            Edge edge = probe.edge(link);
            if (network.opposite(link) <= link && edges.contains(edge)) {
                spans.add(numberOf(edge.getSource()), numberOf(edge.getTarget()), times[link]);
            }
        }
        return spans;
    }

    void write() {
        for (int i = 0; i < nodes.size(); i++) {
            if (!nodes.get(i).isFixed()) {
                nodes.get(i).setPosition((float) drawing.x(i), (float) drawing.y(i));
            }
        }
    }
}
