package org.sojourn.formats.internal.bind;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.NodeNames;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Turns the names in a demand or route table into node ids. With no graph, names stay as they are. */
final class NodeResolver {
    private final @Nullable GraphTables graph;
    private final @Nullable NodeNames names;
    private final boolean skipsAbsent;
    /** A million demands then share the texts of their few thousand nodes. */
    private final Map<String, String> ids = new HashMap<>();

    private final Set<String> absent = new LinkedHashSet<>();

    NodeResolver(@Nullable GraphTables graph, boolean skipsAbsent) {
        this.graph = graph;
        this.names = graph == null ? null : new NodeNames(graph);
        this.skipsAbsent = skipsAbsent;
    }

    /** Returns the id of the node in a cell, or null if the node is absent and such rows are skipped. */
    @Nullable
    String id(Table table, int row, Column column) {
        if (column.isEmpty(row)) {
            throw new InputException(table.place(row) + ": " + Wording.quote(column.title())
                    + " is empty. Name a node there, or remove the row.");
        }
        return id(table, row, column.text(row));
    }

    /** Returns the id of a node that is named in a row, or in the header if the row is -1. */
    @Nullable
    String id(Table table, int row, String name) {
        if (graph == null || names == null) {
            return name;
        }
        String known = ids.get(name);
        int node = known == null ? names.find(name) : -1;
        if (node >= 0) {
            known = graph.nodeId(node);
            ids.put(name, known);
        }
        if (known != null) {
            return known;
        }
        if (skipsAbsent && !names.isAmbiguous(name)) {
            absent.add(name);
            return null;
        }
        throw new InputException(
                (row < 0 ? "The header of " + table.name() : table.place(row)) + ": " + problem(graph, names, name));
    }

    static String problem(GraphTables graph, NodeNames names, String name) {
        if (names.isAmbiguous(name)) {
            return "several nodes are labelled " + Wording.quote(name) + ". Use the node's id.";
        }
        return "there is no node " + Wording.quote(name) + " in " + graph.name() + ". Use a node's id or label"
                + (graph.nodeCount() == 0 ? "." : ", such as " + Wording.quote(graph.nodeId(0)) + ".");
    }

    boolean knows(String name) {
        return names != null && names.find(name) >= 0;
    }

    /** Returns the warning for rows that were skipped because their nodes are absent. */
    String skipped(int rows, String noun) {
        return Wording.count(rows, noun) + " left out, because these nodes are unknown, deleted or filtered out: "
                + Wording.list(absent) + ".";
    }
}
