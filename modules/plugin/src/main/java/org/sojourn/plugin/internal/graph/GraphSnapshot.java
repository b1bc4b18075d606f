package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.Progress;

/**
 * A Gephi graph at one moment, as plain tables, with the nodes and edges that the rows stand for.
 *
 * <p>A result's node {@code i} is {@code nodes().get(i)}, and its link {@code k} belongs to
 * {@code edges().get(network.edge(k))}.
 */
public final class GraphSnapshot {
    static final String WEIGHT = "weight";
    /** So many rows take a few milliseconds to read or write. */
    static final int ROWS_BETWEEN_CHECKS = 4096;

    private final GraphModel model;
    private final Node[] nodes;
    private final Edge[] edges;
    private final int[] rowByStoreId;
    private final GraphTables tables;
    private final Revision revision;
    private final int hiddenNodes;
    private final int hiddenEdges;

    private GraphSnapshot(Graph graph, String name, Collection<String> wantedResults, Progress progress) {
        model = graph.getModel();
        nodes = graph.getNodes().toArray();
        edges = graph.getEdges().toArray();
        hiddenNodes = model.getGraph().getNodeCount() - nodes.length;
        hiddenEdges = model.getGraph().getEdgeCount() - edges.length;
        revision = new Revision(model);
        tables = new GraphTables(name);
        rowByStoreId =
                new int[Arrays.stream(nodes).mapToInt(Node::getStoreId).max().orElse(-1) + 1];
        readNodes(
                new CellReader(model.getNodeTable().toArray(), tables.nodes(), graph.getView(), wantedResults),
                progress);
        readEdges(
                new CellReader(model.getEdgeTable().toArray(), tables.edges(), graph.getView(), wantedResults),
                progress);
    }

    /** Reads a graph with the user's own columns. The name stands for it in messages. */
    public static GraphSnapshot of(Graph graph, String name) {
        return of(graph, name, List.of(), Progress.NONE);
    }

    /** Reads a graph with the user's own columns, and those of Sojourn's whose id or title occurs in these texts. */
    public static GraphSnapshot of(Graph graph, String name, Collection<String> wantedResults, Progress progress) {
        graph.readLock();
        try {
            return new GraphSnapshot(graph, name, wantedResults, progress);
        } finally {
            graph.readUnlock();
        }
    }

    private void readNodes(CellReader cells, Progress progress) {
        for (Node node : nodes) {
            int row = tables.node(node.getId().toString());
            tables.setLabel(row, node.getLabel());
            rowByStoreId[node.getStoreId()] = row;
            cells.read(node, row);
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                progress.checkCancelled();
            }
        }
    }

    private void readEdges(CellReader cells, Progress progress) {
        var weights = tables.edges().column(WEIGHT, "Weight");
        String[] ids = new String[edges.length];
        tables.setEdgeIds(ids);
        tables.expectEdges(edges.length);
        tables.edges().columns().forEach(column -> column.expectRows(edges.length));
        for (Edge edge : edges) {
            int source = rowByStoreId[edge.getSource().getStoreId()];
            int target = rowByStoreId[edge.getTarget().getStoreId()];
            int row = tables.addEdge(source, target, edge.isDirected(), null);
            ids[row] = edge.getId().toString();
            weights.set(row, edge.getWeight(cells.view));
            cells.read(edge, row);
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                progress.checkCancelled();
            }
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

    /** Whether it holds all of a view of the same, unedited graph. */
    public boolean covers(Graph view) {
        if (hiddenNodes + hiddenEdges == 0) {
            return true;
        }
        BitSet held = storeIds(edges());
        return Arrays.stream(view.getNodes().toArray()).allMatch(node -> rowOf(node) >= 0)
                && Arrays.stream(view.getEdges().toArray()).allMatch(edge -> held.get(edge.getStoreId()));
    }

    /** Returns the store ids of the elements that have not been deleted. */
    static BitSet storeIds(List<? extends Element> elements) {
        BitSet ids = new BitSet();
        elements.stream().mapToInt(Element::getStoreId).filter(id -> id >= 0).forEach(ids::set);
        return ids;
    }

    /** Returns how many nodes a filter left out. */
    public int hiddenNodes() {
        return hiddenNodes;
    }

    /** Returns how many edges a filter left out. */
    public int hiddenEdges() {
        return hiddenEdges;
    }

    /** Whether elements, weights or the user's cells have been edited since. */
    public boolean isOutdated() {
        return !revision.equals(new Revision(model));
    }
}
