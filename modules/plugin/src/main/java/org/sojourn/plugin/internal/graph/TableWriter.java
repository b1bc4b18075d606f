package org.sojourn.plugin.internal.graph;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementIterable;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;

/**
 * Replaces groups of columns in the node or the edge table, in steps of which the first two can be undone. A
 * column that comes again is kept and refilled, so that rankings and filters on it go on working.
 */
final class TableWriter {
    private final Table table;
    private final List<? extends Element> rows;
    private final List<PendingColumn> pending;
    private final Set<String> addedIds = new HashSet<>();
    private @Nullable Exchange filling;

    TableWriter(Table table, List<? extends Element> rows, List<PendingColumn> pending) {
        this.table = table;
        this.rows = rows;
        this.pending = pending;
    }

    /** The caller holds the write lock. */
    static int remove(Table table, Predicate<Column> unwanted) {
        int removed = 0;
        for (Column column : table.toArray()) {
            if (unwanted.test(column)) {
                table.removeColumn(column);
                removed++;
            }
        }
        return removed;
    }

    /** Returns the columns that the table lacks. One that is refilled frees about as much memory as it takes. */
    List<PendingColumn> missing() {
        return pending.stream().filter(next -> !table.hasColumn(next.id)).collect(Collectors.toList());
    }

    /** Adds a missing column, empty. This is most of the work, and needs only the read lock. */
    void add(PendingColumn next) {
        // Taken before the table's lock, as by a thread that writes.
        table.getGraph().readLock();
        try {
            if (!table.hasColumn(next.id)) {
                addedIds.add(next.id);
                addColumn(next);
            }
        } finally {
            // Gephi keeps a hold of its own if it runs out of memory.
            table.getGraph().readUnlockAll();
        }
    }

    private void addColumn(PendingColumn next) {
        // Without an index: keeping one sorted costs far more than writing, and Gephi ranks and filters without it.
        table.addColumn(next.id, next.title, next.type, Origin.DATA, null, false);
    }

    /** Fills the columns that are in the table. The caller holds the write lock from here on. */
    void fill(Progress progress) {
        filling = new Exchange(pending.stream().filter(this::isInPlace).collect(Collectors.toList()));
        filling.make(progress);
    }

    private boolean isInPlace(PendingColumn next) {
        return table.hasColumn(next.id) && next.fits(table.getColumn(next.id));
    }

    /** Leaves the table as it was found. */
    void undo() {
        remove(table, column -> addedIds.contains(column.getId()));
        if (filling != null) {
            filling.takeBack();
        }
    }

    /** Removes the groups' other columns, and replaces those whose unit has changed. */
    void replaceOthers(Set<ColumnGroup> groups) {
        remove(
                table,
                column -> ColumnGroup.of(column).filter(groups::contains).isPresent()
                        && pending.stream().noneMatch(next -> next.fits(column)));
        List<PendingColumn> retitled = missing();
        retitled.forEach(this::addColumn);
        new Exchange(retitled).make(Progress.NONE);
    }

    /** Empties the cells of the elements that are not among the rows. */
    void emptyOthers(ElementIterable<? extends Element> all) {
        BitSet written = GraphSnapshot.storeIds(rows);
        Column[] columns = columnsOf(pending);
        for (Element element : all.toArray()) {
            if (!written.get(element.getStoreId())) {
                for (Column column : columns) {
                    element.setAttribute(column, null);
                }
            }
        }
    }

    private Column[] columnsOf(List<PendingColumn> some) {
        return some.stream().map(next -> table.getColumn(next.id)).toArray(Column[]::new);
    }

    /** Swaps pending cells with the table's, an element at a time. */
    private final class Exchange {
        private final List<PendingColumn> cells;
        private final Column[] columns;
        private final int[] rowsDone;
        private final Boxes boxes = new Boxes();

        Exchange(List<PendingColumn> cells) {
            this.cells = cells;
            columns = columnsOf(cells);
            rowsDone = new int[columns.length];
        }

        void make(Progress progress) {
            // Finishing is quicker than taking back past the middle, or later where the columns are new and need only
            // be removed.
            double added =
                    cells.stream().filter(cell -> addedIds.contains(cell.id)).count();
            double lastChance = rows.size() * (0.5 + 0.25 * added / cells.size());
            for (int row = 0; row < rows.size(); row++) {
                if (row % GraphSnapshot.ROWS_BETWEEN_CHECKS == 0 && row <= lastChance) {
                    progress.checkCancelled();
                }
                for (int i = 0; i < columns.length; i++) {
                    swap(row, i);
                    rowsDone[i]++;
                }
            }
        }

        void takeBack() {
            int[] remaining = IntStream.range(0, columns.length)
                    .filter(i -> columns[i].getIndex() >= 0)
                    .toArray();
            for (int row = 0; row < rows.size(); row++) {
                for (int i : remaining) {
                    if (row < rowsDone[i]) {
                        swap(row, i);
                    }
                }
            }
        }

        private void swap(int row, int i) {
            Element element = rows.get(row);
            if (element.getStoreId() >= 0) {
                Object old = CellReader.cell(element.getAttributes(), columns[i]);
                Object cell = cells.get(i).exchange(row, old, boxes);
                if (!Objects.equals(cell, old)) {
                    element.setAttribute(columns[i], cell);
                }
            }
        }
    }
}
