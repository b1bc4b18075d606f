package org.sojourn.plugin.internal.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.sojourn.model.Network;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;

/**
 * Columns to be written onto a graph, all at once. Nothing changes before {@link #write()}.
 *
 * <pre>{@code
 * new ResultColumns(snapshot).add(ColumnGroup.ANALYSIS, result).write();
 * }</pre>
 */
public final class ResultColumns {
    private static final Set<String> ALREADY_IN_GEPHI = Set.of("id", "label", "source", "target");
    private static final Set<String> BY_DIRECTION = Set.of("traffic", "utilization", "latency");

    private final GraphSnapshot snapshot;
    private final Set<ColumnGroup> replaced = EnumSet.noneOf(ColumnGroup.class);
    private final List<PendingColumn> onNodes = new ArrayList<>();
    private final List<PendingColumn> onEdges = new ArrayList<>();

    public ResultColumns(GraphSnapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Removes every column of Sojourn's, and no other. Returns how many there were. */
    public static int clear(GraphModel model) {
        Graph graph = model.getGraph();
        graph.writeLock();
        try {
            return TableWriter.remove(model.getNodeTable(), ColumnGroup::isOurs)
                    + TableWriter.remove(model.getEdgeTable(), ColumnGroup::isOurs);
        } finally {
            graph.writeUnlock();
        }
    }

    /** Has a group's present columns removed, unless they are added again. */
    public ResultColumns drop(ColumnGroup group) {
        replaced.add(group);
        return this;
    }

    /** Replaces a group by all of a result's node and link columns. */
    public ResultColumns add(ColumnGroup group, Result result) {
        return add(group, result, name -> true);
    }

    /** Replaces a group by those of a result's node and link columns whose names are wanted. */
    public ResultColumns add(ColumnGroup group, Result result, Predicate<String> wanted) {
        replaced.add(group);
        Predicate<ResultColumn> written = column -> !ALREADY_IN_GEPHI.contains(column.name()) && wanted.test(column.name());
        result.nodes().columns().stream().filter(written).forEach(column -> addToNodes(group, column));
        EdgeLinks links = new EdgeLinks(result.network());
        result.links().columns().stream().filter(written).forEach(column -> addToEdges(group, column, links));
        return this;
    }

    /** Adds a column of numbers by node row, NaN for none. The group's prefixes go before its name and title. */
    public ResultColumns addNodeNumbers(ColumnGroup group, String name, String title, IntToDoubleFunction numbers) {
        replaced.add(group);
        onNodes.add(PendingColumn.ofNumbers(group.id(name), group.title(title), snapshot.nodes().size(), numbers));
        return this;
    }

    /** Adds a column of numbers by edge row, NaN for none. The group's prefixes go before its name and title. */
    public ResultColumns addEdgeNumbers(ColumnGroup group, String name, String title, IntToDoubleFunction numbers) {
        replaced.add(group);
        onEdges.add(PendingColumn.ofNumbers(group.id(name), group.title(title), snapshot.edges().size(), numbers));
        return this;
    }

    private void addToNodes(ColumnGroup group, ResultColumn column) {
        if (column.measure() == Measure.TEXT) {
            onNodes.add(PendingColumn.ofTexts(
                    group.id(column.name()), group.title(column.title()), snapshot.nodes().size(), column::text));
        } else {
            addNodeNumbers(group, column.name(), column.title(), column::number);
        }
    }

    private void addToEdges(ColumnGroup group, ResultColumn column, EdgeLinks links) {
        String name = column.name();
        if (column.measure() == Measure.TEXT) {
            onEdges.add(PendingColumn.ofTexts(
                    group.id(name), group.title(column.title()), snapshot.edges().size(), edge -> links.text(column, edge)));
            return;
        }
        addEdgeNumbers(group, name, column.title(), edge -> links.number(column, edge));
        if (links.anyBothWays && BY_DIRECTION.contains(name)) {
            addEdgeNumbers(group, name + "_forward", directed(column, "forward"), edge -> links.forward(column, edge));
            addEdgeNumbers(group, name + "_backward", directed(column, "backward"), edge -> links.backward(column, edge));
        }
    }

    private static String directed(ResultColumn column, String direction) {
        String title = column.title();
        int unit = title.lastIndexOf(" (");
        return unit < 0 ? title + " " + direction : title.substring(0, unit) + " " + direction + title.substring(unit);
    }

    /** Writes under the write lock. Elements that the snapshot left out get empty cells. */
    public void write() {
        GraphModel model = snapshot.model();
        Graph graph = model.getGraph();
        graph.writeLock();
        try {
            new TableWriter(model.getNodeTable(), snapshot.nodes()).replace(replaced, onNodes, graph.getNodes());
            new TableWriter(model.getEdgeTable(), snapshot.edges()).replace(replaced, onEdges, graph.getEdges());
        } catch (OutOfMemoryError e) {
            // Half of one run beside half of another would pass for a result.
            onNodes.clear();
            onEdges.clear();
            clear(model);
            throw e;
        } finally {
            graph.writeUnlock();
        }
    }

    /** The one or two links of each edge. */
    private static final class EdgeLinks {
        private final Network network;
        private final int[] firstLink;
        private final boolean anyBothWays;

        EdgeLinks(Network network) {
            this.network = network;
            firstLink = new int[network.edgeCount()];
            for (int link = network.linkCount() - 1; link >= 0; link--) {
                firstLink[network.edge(link)] = link;
            }
            anyBothWays = network.linkCount() > network.edgeCount();
        }

        double number(ResultColumn column, int edge) {
            int back = network.opposite(firstLink[edge]);
            return back < 0 ? forward(column, edge) : column.numberOfBoth(firstLink[edge], back);
        }

        String text(ResultColumn column, int edge) {
            int back = network.opposite(firstLink[edge]);
            return back < 0 ? column.text(firstLink[edge]) : column.textOfBoth(firstLink[edge], back);
        }

        double forward(ResultColumn column, int edge) {
            return column.number(firstLink[edge]);
        }

        double backward(ResultColumn column, int edge) {
            int back = network.opposite(firstLink[edge]);
            return back < 0 ? Double.NaN : column.number(back);
        }
    }
}
