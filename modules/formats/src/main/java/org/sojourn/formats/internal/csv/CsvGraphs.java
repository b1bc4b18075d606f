package org.sojourn.formats.internal.csv;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.NodeCells;
import org.sojourn.formats.internal.table.NodeNames;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Reads a graph from an edge CSV file and, if there is one, a node CSV file. */
public final class CsvGraphs {
    private static final String EDGE_HEADER = "An edge table starts with a line such as \"source,target,capacity\".";
    private static final Set<String> DIRECTED = Set.of("directed", "true", "yes", "1", "one-way");
    private static final Set<String> UNDIRECTED =
            Set.of("undirected", "false", "no", "0", "both", "bidirectional", "mutual", "two-way");

    private final GraphTables graph;
    private final NodeCells byId;

    private CsvGraphs(String name) {
        graph = new GraphTables(name);
        byId = new NodeCells(graph::node);
    }

    public static GraphTables read(Source edges, @Nullable Source nodes) {
        CsvGraphs reader = new CsvGraphs(edges.name());
        if (nodes != null) {
            reader.addNodes(CsvTables.read(nodes));
        }
        int listed = reader.graph.nodeCount();
        reader.addEdges(CsvTables.read(edges));
        if (nodes != null && reader.graph.nodeCount() > listed) {
            reader.tellOfUnlisted(listed, nodes.name());
        }
        return reader.graph;
    }

    /** Where a row of the node table has no edge either, one of the two names is likely mistyped. */
    private void tellOfUnlisted(int listed, String nodeFile) {
        BitSet joined = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            joined.set(graph.source(edge));
            joined.set(graph.target(edge));
        }
        String unlisted = Wording.count(graph.nodeCount() - listed, "node") + " of " + graph.name() + " had no row in "
                + nodeFile + ", such as " + Wording.quote(graph.nodeId(listed));
        int alone = joined.nextClearBit(0);
        if (alone < listed) {
            graph.warn(unlisted + ", while its " + Wording.quote(graph.nodeId(alone))
                    + " has no edge. Check that both files spell the names alike.");
        } else {
            graph.note(unlisted + ".");
        }
    }

    private void warnOfCommentedRow(Table table, Column first) {
        for (int code = 0; code < first.texts().size(); code++) {
            String name = first.texts().get(code);
            if (name.startsWith("#") && graph.findNode(name) >= 0 && graph.findNode(name.substring(1)) >= 0) {
                graph.warn(table.name() + " has both the nodes " + Wording.quote(name) + " and "
                        + Wording.quote(name.substring(1)) + ". To make a row a comment, put a space after its #.");
                return;
            }
        }
    }

    private void addNodes(Table table) {
        Column ids = Key.NODE_ID.require(table, "A node table starts with a line such as \"id,label,arrival\".");
        Column labels = Key.LABEL.find(table);
        IntUnaryOperator nodes = byId.of(ids);
        for (int row = 0; row < table.rowCount(); row++) {
            if (ids.isEmpty(row)) {
                throw empty(table, row, ids);
            }
            int node = nodes.applyAsInt(row);
            if (node != row) {
                throw new InputException(table.place(row) + ": the id " + Wording.quote(ids.text(row))
                        + " is already on " + table.place(node) + ". Give each node one row.");
            }
            if (labels != null) {
                graph.setLabel(node, labels.text(row));
            }
        }
        table.remove(ids);
        if (labels != null) {
            table.remove(labels);
        }
        graph.nodes().adopt(table);
    }

    private void addEdges(Table table) {
        Column sources = Key.SOURCE.require(table, EDGE_HEADER);
        Column targets = Key.TARGET.require(table, EDGE_HEADER);
        Column types = typeColumn(table);
        NodeCells ends = namesLabels(table, sources, targets) ? new NodeCells(new NodeNames(graph)::find) : byId;
        IntUnaryOperator from = ends.of(sources);
        IntUnaryOperator to = ends.of(targets);
        graph.expectEdges(table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            int source = from.applyAsInt(row);
            int target = to.applyAsInt(row);
            if (source < 0 || target < 0) {
                throw empty(table, row, source < 0 ? sources : targets);
            }
            graph.addEdge(source, target, types == null || isDirected(table, types, row), null);
        }
        warnOfCommentedRow(table, table.columns().get(0));
        Column ids = Key.EDGE_ID.find(table);
        if (ids != null) {
            graph.setEdgeIds(ids);
            table.remove(ids);
        }
        table.remove(sources);
        table.remove(targets);
        if (types != null) {
            table.remove(types);
        }
        graph.edges().adopt(table);
    }

    /** Whether the edges name their ends by the node table's labels and not by its ids. */
    private boolean namesLabels(Table table, Column sources, Column targets) {
        if (table.rowCount() == 0 || graph.nodeCount() == 0 || graph.findNode(sources.text(0)) >= 0) {
            return false;
        }
        NodeNames names = new NodeNames(graph);
        for (int row = 0; row < table.rowCount(); row++) {
            if (names.find(sources.text(row)) < 0 || names.find(targets.text(row)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** A "type" that holds nothing like a direction, as in "fibre" and "radio", is an ordinary column. */
    private @Nullable Column typeColumn(Table table) {
        Column types = Key.TYPE.find(table);
        if (types == null || types.title().equalsIgnoreCase("directed")) {
            return types;
        }
        for (int code = 0; code < types.texts().size(); code++) {
            if (types.texts().get(code).matches("(?i)(un|bi)?-?dir.*|both|mutual|(one|two)-way")) {
                return types;
            }
        }
        if (types.hasTexts() || types.hasNumbers()) {
            graph.note("The column " + Wording.quote(types.title())
                    + " holds neither Directed nor Undirected, so every edge is directed.");
        }
        return null;
    }

    private static boolean isDirected(Table table, Column types, int row) {
        String type = types.text(row).toLowerCase(Locale.ROOT);
        if (type.isEmpty() || DIRECTED.contains(type)) {
            return true;
        }
        if (UNDIRECTED.contains(type)) {
            return false;
        }
        throw new InputException(table.place(row) + ": " + Wording.quote(types.title()) + " is "
                + Wording.quote(types.text(row)) + ". Write Directed or Undirected.");
    }

    private static InputException empty(Table table, int row, Column column) {
        return new InputException(table.place(row) + ": " + Wording.quote(column.title())
                + " is empty. Name a node there, or remove the row.");
    }
}
