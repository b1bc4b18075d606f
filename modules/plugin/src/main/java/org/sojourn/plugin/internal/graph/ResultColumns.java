package org.sojourn.plugin.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.sojourn.formats.internal.write.ElementColumn;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.result.Result;

/**
 * Columns to be written onto a graph, all at once. Nothing changes before {@link #write()}, which is called once.
 *
 * <pre>{@code
 * new ResultColumns(snapshot).add(ColumnGroup.ANALYSIS, result, progress).write();
 * }</pre>
 */
public final class ResultColumns {
    /** Gephi offers to restart when 20 MB are left. */
    private static final long SPARE_BYTES = 40 << 20;

    private static final Set<String> OF_QUEUES = Set.of("capacity", "utilization", "demand_utilization", "occupancy");

    private static final String STAGE = Texts.of(ResultColumns.class).get("stage.write");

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

    /** Replaces a group by a result's node and link columns. A table without queues is spared their empty columns. */
    public ResultColumns add(ColumnGroup group, Result result, Progress progress) {
        progress.report(STAGE, 0);
        replaced.add(group);
        add(group, ElementColumn.ofNodes(result), snapshot.nodes().size(), onNodes, progress);
        add(group, ElementColumn.ofEdges(result), snapshot.edges().size(), onEdges, progress);
        return this;
    }

    private static void add(
            ColumnGroup group, List<ElementColumn> columns, int rows, List<PendingColumn> into, Progress progress) {
        boolean queues = columns.stream()
                .filter(ResultColumns::isOfQueues)
                .anyMatch(column -> IntStream.range(0, rows).anyMatch(row -> !Double.isNaN(column.number(row))));
        List<ElementColumn> shown =
                columns.stream().filter(column -> queues || !isOfQueues(column)).collect(Collectors.toList());
        PendingColumn[] cells = new PendingColumn[shown.size()];
        Parallel.run(cells.length, index -> {
            progress.checkCancelled();
            cells[index] = pending(group, shown.get(index), rows);
        });
        Collections.addAll(into, cells);
    }

    private static boolean isOfQueues(ElementColumn column) {
        return OF_QUEUES.contains(column.resultName().replaceFirst("_ci$", ""));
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

    /** Writes all cells under the write lock. Elements that the snapshot left out get empty ones. */
    public void write() {
        write(Progress.NONE);
    }

    /** Writes all cells or, if it is cancelled or runs out of memory, none. */
    public void write(Progress progress) {
        GraphModel model = snapshot.model();
        TableWriter nodes = new TableWriter(model.getNodeTable(), snapshot.nodes(), onNodes);
        TableWriter edges = new TableWriter(model.getEdgeTable(), snapshot.edges(), onEdges);
        List<TableWriter> both = List.of(nodes, edges);
        double steps = nodes.missing().size() + edges.missing().size() + 1.0;
        int step = 0;
        requireMemory(both.stream()
                .flatMap(table -> table.missing().stream())
                .mapToLong(PendingColumn::bytes)
                .sum());
        try {
            for (TableWriter table : both) {
                for (PendingColumn column : table.missing()) {
                    progress.checkCancelled();
                    table.add(column);
                    progress.report(STAGE, ++step / steps);
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            forget();
            locked(() -> both.forEach(TableWriter::undo));
            throw e;
        }
        locked(() -> {
            try {
                both.forEach(table -> table.fill(progress));
            } catch (RuntimeException | OutOfMemoryError e) {
                orClear(() -> both.forEach(TableWriter::undo));
                throw e;
            }
            orClear(() -> {
                both.forEach(table -> table.replaceOthers(replaced));
                if (snapshot.hiddenNodes() + snapshot.hiddenEdges() > 0 || snapshot.isOutdated()) {
                    nodes.emptyOthers(model.getGraph().getNodes());
                    edges.emptyOthers(model.getGraph().getEdges());
                }
            });
        });
    }

    private void locked(Runnable change) {
        Graph graph = snapshot.model().getGraph();
        graph.writeLock();
        try {
            change.run();
        } finally {
            graph.readUnlockAll();
            graph.writeUnlock();
        }
    }

    /** Makes a change that cannot be undone. Half of one run beside half of another would pass for a result. */
    private void orClear(Runnable change) {
        try {
            change.run();
        } catch (OutOfMemoryError e) {
            forget();
            snapshot.model().getGraph().readUnlockAll();
            clear(snapshot.model());
            throw e;
        }
    }

    /** Frees the memory that removing columns needs. */
    private void forget() {
        onNodes.clear();
        onEdges.clear();
    }

    /** Gives up while nothing has changed, and before Gephi's other threads run out of memory too. */
    private static void requireMemory(long bytes) {
        long needed = bytes + Math.min(bytes, SPARE_BYTES);
        if (freeBytes() < needed) {
            System.gc();
            if (freeBytes() < needed) {
                throw new OutOfMemoryError("The result columns need " + (bytes >> 20) + " MB");
            }
        }
    }

    private static long freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
