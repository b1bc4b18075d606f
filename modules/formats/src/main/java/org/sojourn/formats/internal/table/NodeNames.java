package org.sojourn.formats.internal.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds a node by its id, or by its label where that is unambiguous; failing both, whatever its case. */
public final class NodeNames {
    private static final int SEVERAL = -2;

    private final GraphTables graph;
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Map<String, Integer> byLooseName = new HashMap<>();

    public NodeNames(GraphTables graph) {
        this.graph = graph;
    }

    /** Returns the row of the node that a name stands for, or -1. */
    public int find(String name) {
        return Math.max(-1, search(name));
    }

    /** Whether a name is no id, and the label of several nodes. */
    public boolean isAmbiguous(String name) {
        return search(name) == SEVERAL;
    }

    private int search(String name) {
        int node = graph.findNode(name);
        if (node >= 0) {
            return node;
        }
        if (byLooseName.isEmpty()) {
            index();
        }
        return byLabel.getOrDefault(name, byLooseName.getOrDefault(loose(name), -1));
    }

    private void index() {
        for (int node = 0; node < graph.nodeCount(); node++) {
            put(byLooseName, loose(graph.nodeId(node)), node);
            String label = graph.label(node);
            if (label != null) {
                put(byLabel, label, node);
                put(byLooseName, loose(label), node);
            }
        }
    }

    private static void put(Map<String, Integer> index, String name, int node) {
        index.merge(name, node, (old, added) -> old.equals(added) ? old : Integer.valueOf(SEVERAL));
    }

    /** Data frames write the id 7 as 7.0. */
    private static String loose(String name) {
        String lower = Names.composed(name).strip().toLowerCase(Locale.ROOT);
        return lower.endsWith(".0") ? lower.substring(0, lower.length() - 2) : lower;
    }
}
