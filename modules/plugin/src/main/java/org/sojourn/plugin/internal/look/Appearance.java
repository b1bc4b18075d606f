package org.sojourn.plugin.internal.look;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the graph looked like before Sojourn painted it. Each entry also holds what Sojourn put in its place: anything
 * else found there later is the user's newer choice, and is what they get back.
 */
public final class Appearance {
    private static final int NODE_FACETS = 3;

    /** The colour, the size and whether the label shows: first the user's, then ours. */
    private final Map<String, int[]> nodes = new HashMap<>();

    /** The user's colour, then ours. */
    private final Map<String, int[]> edges = new HashMap<>();

    /**
     * The user's setting, then ours. Turning a knob waits for Gephi's project lock, under which a save waits for this
     * object's, so knobs go without it.
     */
    private final ConcurrentMap<String, String[]> knobs = new ConcurrentHashMap<>();

    /** Returns whether there is nothing to restore. */
    public synchronized boolean isEmpty() {
        return nodes.isEmpty() && edges.isEmpty();
    }

    /** Paints a node. Its label is shown or hidden only if {@code named} is given. */
    synchronized void paint(Node node, Color color, float size, @Nullable Boolean named) {
        int[] entry = remember(nodes, node, facets(node));
        entry[NODE_FACETS] = color.getRGB();
        entry[NODE_FACETS + 1] = Float.floatToIntBits(size);
        entry[NODE_FACETS + 2] = named == null || entry[2] == 0 ? entry[2] : named ? 1 : 0;
        setFacets(node, entry, NODE_FACETS);
    }

    synchronized void paint(Edge edge, Color color) {
        remember(edges, edge, edge.getRGBA())[1] = color.getRGB();
        edge.setColor(color);
    }

    /** Gives the nodes and edges their own colours and sizes back. */
    synchronized void restore(Graph graph) {
        for (Node node : graph.getNodes().toArray()) {
            if (nodes.containsKey(node.getId().toString())) {
                setFacets(node, remember(nodes, node, facets(node)), 0);
            }
        }
        for (Edge edge : graph.getEdges().toArray()) {
            if (edges.containsKey(edge.getId().toString())) {
                edge.setColor(new Color(remember(edges, edge, edge.getRGBA())[0], true));
            }
        }
        nodes.clear();
        edges.clear();
    }

    private static int[] remember(Map<String, int[]> entries, Element element, int... present) {
        int[] entry =
                entries.computeIfAbsent(element.getId().toString(), id -> Arrays.copyOf(present, 2 * present.length));
        for (int facet = 0; facet < present.length; facet++) {
            if (present[facet] != entry[present.length + facet]) {
                entry[facet] = present[facet];
            }
        }
        return entry;
    }

    private static int[] facets(Node node) {
        return new int[] {
            node.getRGBA(),
            Float.floatToIntBits(node.size()),
            node.getTextProperties().isVisible() ? 1 : 0
        };
    }

    private static void setFacets(Node node, int[] entry, int from) {
        node.setColor(new Color(entry[from], true));
        node.setSize(Float.intBitsToFloat(entry[from + 1]));
        node.getTextProperties().setVisible(entry[from + 2] == 1);
    }

    /** Turns a knob, unless the user has turned it since Sojourn last did. */
    void turn(Knob knob, String value) {
        knob.read().ifPresent(present -> {
            String[] entry = knobs.computeIfAbsent(knob.name(), name -> new String[] {present, present});
            if (entry[1].equals(present) && !value.equals(present)) {
                knob.write(value);
                entry[1] = knob.read().orElse(value);
            }
        });
    }

    void restore(Knob knob) {
        String[] entry = knobs.get(knob.name());
        if (entry != null && knob.read().isPresent()) {
            if (knob.read().equals(Optional.of(entry[1]))) {
                knob.write(entry[0]);
            }
            knobs.remove(knob.name());
        }
    }

    /** Returns the user's own setting of a knob. */
    Optional<String> own(Knob knob) {
        String[] entry = knobs.get(knob.name());
        return entry == null ? knob.read() : Optional.of(entry[0]);
    }
}
