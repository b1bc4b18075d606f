package org.sojourn.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a file or Gephi holds it: a node table, an edge table, and the demands that came with them.
 *
 * <p>A reader fills it and nobody changes it afterwards. Ids, labels, ends and directions are kept beside the tables,
 * whose columns hold the attributes alone. A column named for a role holds that role's bare unit (bit/s, ms) unless
 * its title gives another, as in "Delay (us)".
 */
public final class GraphTables {
    private final String name;
    private final Table nodes;
    private final Table edges;
    private final Names nodeIds = new Names();
    private final Column labels = new Column("label", "Label");
    private final Column xs = new Column("x", "x");
    private final Column ys = new Column("y", "y");
    private final BitSet undirected = new BitSet();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Styles nodeStyles = new Styles();
    private final Styles edgeStyles = new Styles();
    private Table demands;
    private Column edgeIds = new Column("id", "Id");
    private String[] readyEdgeIds = new String[0];
    private int[] sources = new int[0];
    private int[] targets = new int[0];

    /** Makes an empty graph, named in messages by its file or workspace. */
    public GraphTables(String name) {
        this.name = name;
        nodes = new Table(name, node -> "node " + nodeName(node));
        edges = new Table(name, this::edgeName);
        demands = new Table("the demands of " + name);
    }

    public String name() {
        return name;
    }

    /** Returns the nodes' attributes. Rows are added by {@link #node} alone. */
    public Table nodes() {
        return nodes;
    }

    /** Returns the edges' attributes. Rows are added by {@link #addEdge} alone. */
    public Table edges() {
        return edges;
    }

    /** Returns the demands that came with the graph, with the columns of a demand file; no rows if none did. */
    public Table demands() {
        return demands;
    }

    /** Takes the demands of another file in place of the graph's own. */
    public void setDemands(Table table) {
        demands = table;
    }

    public int nodeCount() {
        return nodes.rowCount();
    }

    public int edgeCount() {
        return edges.rowCount();
    }

    /** Returns the row of the node with this id, adding the node if it is new. */
    public int node(String id) {
        int node = nodeIds.add(id);
        return node == nodes.rowCount() ? nodes.addRow() : node;
    }

    /** Returns the row of the node with this id, or -1. */
    public int findNode(String id) {
        return nodeIds.find(id);
    }

    public String nodeId(int node) {
        return nodeIds.get(node);
    }

    public void setLabel(int node, @Nullable String label) {
        labels.set(node, label);
    }

    /** Returns a node's label, or null if it has none. */
    public @Nullable String label(int node) {
        return labels.isEmpty(node) ? null : labels.text(node);
    }

    /** Records where a drawing of the graph has a node, with y pointing up. */
    public void setPosition(int node, double x, double y) {
        xs.set(node, x);
        ys.set(node, y);
    }

    /** Returns each node's x and y, or null unless the file has drawn them all, and not all on one spot. */
    public double @Nullable [][] positions() {
        double[][] positions = new double[xs.hasNumbers() ? nodeCount() : 0][];
        boolean spread = false;
        for (int node = 0; node < positions.length; node++) {
            if (!xs.isNumber(node) || !ys.isNumber(node)) {
                return null;
            }
            positions[node] = new double[] {xs.number(node), ys.number(node)};
            spread |= !Arrays.equals(positions[node], positions[0]);
        }
        return spread ? positions : null;
    }

    public Styles nodeStyles() {
        return nodeStyles;
    }

    public Styles edgeStyles() {
        return edgeStyles;
    }

    /** Makes room for this many edges in all. */
    public void expectEdges(int count) {
        sources = Arrays.copyOf(sources, Math.max(count, edgeCount()));
        targets = Arrays.copyOf(targets, sources.length);
    }

    /** Adds an edge between two node rows and returns its own row. Parallel edges stay apart. */
    public int addEdge(int source, int target, boolean directed, @Nullable String id) {
        int edge = edges.addRow();
        if (edge == sources.length) {
            expectEdges(Column.roomFor(edge));
        }
        sources[edge] = source;
        targets[edge] = target;
        if (!directed) {
            undirected.set(edge);
        }
        if (id != null) {
            edgeIds.set(edge, id);
        }
        return edge;
    }

    /** Takes every edge's id from a column, without copying. */
    public void setEdgeIds(Column ids) {
        edgeIds = ids;
    }

    /** Takes every edge's id from texts that are in memory anyway, which spares looking each up. */
    public void setEdgeIds(String[] ids) {
        readyEdgeIds = ids;
    }

    public int source(int edge) {
        return sources[edge];
    }

    public int target(int edge) {
        return targets[edge];
    }

    public boolean isDirected(int edge) {
        return !undirected.get(edge);
    }

    /** Returns an edge's id, or null if it has none. */
    public @Nullable String edgeId(int edge) {
        if (edge < readyEdgeIds.length) {
            return readyEdgeIds[edge];
        }
        return edgeIds.isEmpty(edge) ? null : edgeIds.text(edge);
    }

    /** Adds a demand in packets/s between two node ids, and returns its row in {@link #demands()}. */
    public int addPacketDemand(String source, String target, double rate) {
        return addDemand(source, target, "rate", rate);
    }

    /** Adds a demand in bit/s between two node ids, and returns its row in {@link #demands()}. */
    public int addBitDemand(String source, String target, double bitrate) {
        return addDemand(source, target, "bitrate", bitrate);
    }

    private int addDemand(String source, String target, String column, double amount) {
        int row = demands.addRow();
        demands.column("source").set(row, source);
        demands.column("target").set(row, target);
        demands.column(column).set(row, amount);
        return row;
    }

    /** Adds a sentence to the account of what was read, which units were assumed, and what is missing. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Adds a sentence to the account that says the file may not be what its author meant. */
    public void warn(String sentence) {
        note(sentence);
        warnings.add(sentence);
    }

    /** Returns those of the notes that are warnings. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    private String nodeName(int node) {
        String label = label(node);
        return label == null || label.equals(nodeId(node)) ? nodeId(node) : nodeId(node) + " (" + label + ")";
    }

    private String edgeName(int edge) {
        return "edge " + nodeName(sources[edge]) + (isDirected(edge) ? "→" : "–") + nodeName(targets[edge]);
    }
}
