package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;

/**
 * A Gephi graph at one moment, as plain tables, with the nodes and edges that the rows stand for.
 *
 * <p>A result's node {@code i} is {@code nodes().get(i)}, and its link {@code k} belongs to
 * {@code edges().get(network.edge(k))}.
 */
public final class GraphSnapshot {
    private final GraphModel model;
    private final Node[] nodes;
    private final Edge[] edges;
    private final int[] rowByStoreId;
    private final GraphTables tables;
    private final long fingerprint;
    private final int hiddenNodes;
    private final int hiddenEdges;

    private GraphSnapshot(Graph graph, String name, Collection<String> wantedResults) {
        model = graph.getModel();
        nodes = graph.getNodes().toArray();
        edges = graph.getEdges().toArray();
        hiddenNodes = model.getGraph().getNodeCount() - nodes.length;
        hiddenEdges = model.getGraph().getEdgeCount() - edges.length;
        fingerprint = Fingerprint.of(model);
        tables = new GraphTables(name);
        rowByStoreId =
                new int[Arrays.stream(nodes).mapToInt(Node::getStoreId).max().orElse(-1) + 1];
        readElements();
        readColumns(model.getNodeTable().toArray(), nodes, tables.nodes(), graph.getView(), wantedResults);
        readColumns(model.getEdgeTable().toArray(), edges, tables.edges(), graph.getView(), wantedResults);
        readWeights(graph.getView());
    }

    /** Reads a graph with the user's own columns. The name stands for it in messages. */
    public static GraphSnapshot of(Graph graph, String name) {
        return of(graph, name, List.of());
    }

    /** Reads a graph with the user's own columns, and those of Sojourn's whose id or title occurs in these texts. */
    public static GraphSnapshot of(Graph graph, String name, Collection<String> wantedResults) {
        graph.readLock();
        try {
            return new GraphSnapshot(graph, name, wantedResults);
        } finally {
            graph.readUnlock();
        }
    }

    private void readElements() {
        for (Node node : nodes) {
            int row = tables.node(node.getId().toString());
            tables.setLabel(row, node.getLabel());
            rowByStoreId[node.getStoreId()] = row;
        }
        for (Edge edge : edges) {
            int source = rowByStoreId[edge.getSource().getStoreId()];
            int target = rowByStoreId[edge.getTarget().getStoreId()];
            tables.addEdge(source, target, edge.isDirected(), edge.getId().toString());
        }
    }

    private static void readColumns(
            Column[] columns, Element[] elements, Table table, GraphView view, Collection<String> wantedResults) {
        for (Column column : columns) {
            if (isInput(column) || (ColumnGroup.isOurs(column) && occurs(column, wantedResults))) {
                var cells = table.column(column.getId(), column.getTitle());
                for (int row = 0; row < elements.length; row++) {
                    Element element = elements[row];
                    cells.setValue(
                            row,
                            column.isDynamic()
                                    ? element.getAttribute(column, view)
                                    : cell(element.getAttributes(), column));
                }
            }
        }
    }

    /** Reads one of an element's cells without the lock and checks of {@link Element#getAttribute(Column)}. */
    static @Nullable Object cell(Object[] cells, Column column) {
        return column.getIndex() < cells.length ? cells[column.getIndex()] : null;
    }

    /** Whether a column is the user's own and holds single values. */
    static boolean isInput(Column column) {
        return !column.isProperty() && !column.isArray() && !ColumnGroup.isOurs(column);
    }

    private static boolean occurs(Column column, Collection<String> texts) {
        return texts.stream().anyMatch(text -> text.contains(column.getId()) || text.contains(column.getTitle()));
    }

    private void readWeights(GraphView view) {
        var weights = tables.edges().column("weight", "Weight");
        for (int row = 0; row < edges.length; row++) {
            weights.set(row, edges[row].getWeight(view));
        }
    }

    public GraphModel model() {
        return model;
    }

    public GraphTables tables() {
        return tables;
    }

    /** Returns the nodes in the order of the rows. Some may have been deleted since. */
    public List<Node> nodes() {
        return Collections.unmodifiableList(Arrays.asList(nodes));
    }

    /** Returns the edges in the order of the rows. Some may have been deleted since. */
    public List<Edge> edges() {
        return Collections.unmodifiableList(Arrays.asList(edges));
    }

    /** Returns a node's row, or -1 if it was hidden or has been added since. */
    public int rowOf(Node node) {
        int storeId = node.getStoreId();
        boolean known = storeId >= 0 && storeId < rowByStoreId.length && nodes[rowByStoreId[storeId]].equals(node);
        return known ? rowByStoreId[storeId] : -1;
    }

    /** Returns how many nodes a filter left out. */
    public int hiddenNodes() {
        return hiddenNodes;
    }

    /** Returns how many edges a filter left out. */
    public int hiddenEdges() {
        return hiddenEdges;
    }

    /** Whether elements, weights or the user's cells have changed since. Reads them all: not for the Swing thread. */
    public boolean isOutdated() {
        return fingerprint != Fingerprint.of(model);
    }
}
