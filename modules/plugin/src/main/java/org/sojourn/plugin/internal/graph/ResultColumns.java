package org.sojourn.plugin.internal.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.sojourn.formats.internal.write.ElementColumn;
import org.sojourn.result.Result;

/**
 * Columns to be written onto a graph, all at once. Nothing changes before {@link #write()}.
 *
 * <pre>{@code
 * new ResultColumns(snapshot).add(ColumnGroup.ANALYSIS, result).write();
 * }</pre>
 */
public final class ResultColumns {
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
        replaced.add(group);
        ElementColumn.ofNodes(result)
                .forEach(column ->
                        onNodes.add(pending(group, column, snapshot.nodes().size())));
        ElementColumn.ofEdges(result)
                .forEach(column ->
                        onEdges.add(pending(group, column, snapshot.edges().size())));
        return this;
    }

    /** Adds a column of numbers by node row, NaN for none. The group's prefixes go before its name and title. */
    public ResultColumns addNodeNumbers(ColumnGroup group, String name, String title, IntToDoubleFunction numbers) {
        replaced.add(group);
        onNodes.add(PendingColumn.ofNumbers(
                group.id(name), group.title(title), snapshot.nodes().size(), numbers));
        return this;
    }

    /** Adds a column of numbers by edge row, NaN for none. The group's prefixes go before its name and title. */
    public ResultColumns addEdgeNumbers(ColumnGroup group, String name, String title, IntToDoubleFunction numbers) {
        replaced.add(group);
        onEdges.add(PendingColumn.ofNumbers(
                group.id(name), group.title(title), snapshot.edges().size(), numbers));
        return this;
    }

    private static PendingColumn pending(ColumnGroup group, ElementColumn column, int rows) {
        String id = group.id(column.name());
        String title = group.title(column.title());
        return column.isText()
                ? PendingColumn.ofTexts(id, title, rows, column::text)
                : PendingColumn.ofNumbers(id, title, rows, column::number);
    }

    /** Writes under the write lock. Elements that the snapshot left out get empty cells. */
    public void write() {
        GraphModel model = snapshot.model();
        requireMemory(newBytes(model.getNodeTable(), onNodes) + newBytes(model.getEdgeTable(), onEdges));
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

    /** A column that is refilled frees about as much as it takes. */
    private static long newBytes(Table table, List<PendingColumn> columns) {
        return columns.stream()
                .filter(column -> !table.hasColumn(column.id))
                .mapToLong(column -> column.bytes)
                .sum();
    }

    /** Gives up while nothing has changed, and before Gephi's other threads run out of memory too. */
    private static void requireMemory(long bytes) {
        if (freeBytes() < bytes) {
            System.gc();
            if (freeBytes() < bytes) {
                throw new OutOfMemoryError("The result columns need " + (bytes >> 20) + " MB");
            }
        }
    }

    private static long freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
