package org.sojourn.plugin.internal.graph;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementIterable;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;

/** Replaces groups of columns in the node or the edge table. The caller holds the write lock. */
final class TableWriter {
    private final Table table;
    private final List<? extends Element> rows;

    TableWriter(Table table, List<? extends Element> rows) {
        this.table = table;
        this.rows = rows;
    }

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

    /** A column that comes again is kept and refilled, so that rankings and filters on it go on working. */
    void replace(Set<ColumnGroup> groups, List<PendingColumn> pending, ElementIterable<? extends Element> all) {
        remove(
                table,
                column -> ColumnGroup.of(column).filter(groups::contains).isPresent()
                        && pending.stream().noneMatch(next -> isSame(column, next)));
        Column[] columns = pending.stream().map(this::columnFor).toArray(Column[]::new);
        // An element's cells grow to fit the column being set: starting with the last makes that happen once.
        int[] order = IntStream.range(0, columns.length)
                .boxed()
                .sorted(Comparator.comparingInt(place -> -columns[place].getIndex()))
                .mapToInt(Integer::intValue)
                .toArray();
        BitSet written = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            Element element = rows.get(row);
            if (element.getStoreId() >= 0) {
                written.set(element.getStoreId());
                writeRow(row, pending, columns, order);
            }
        }
        for (Element element : all.toArray()) {
            if (!written.get(element.getStoreId())) {
                for (Column column : columns) {
                    element.setAttribute(column, null);
                }
            }
        }
    }

    private void writeRow(int row, List<PendingColumn> pending, Column[] columns, int[] order) {
        Element element = rows.get(row);
        Object[] old = element.getAttributes();
        // Setting a cell takes this lock, which is far cheaper for a thread that holds it already.
        table.getLock().lock();
        try {
            for (int place : order) {
                Object cell = pending.get(place).cell(row);
                if (!Objects.equals(cell, GraphSnapshot.cell(old, columns[place]))) {
                    element.setAttribute(columns[place], cell);
                }
            }
        } finally {
            table.getLock().unlock();
        }
    }

    private static boolean isSame(Column column, PendingColumn next) {
        return column.getId().equals(next.id)
                && column.getTitle().equals(next.title)
                && column.getTypeClass().equals(next.type);
    }

    private Column columnFor(PendingColumn next) {
        Column column = table.getColumn(next.id);
        // Without an index: keeping one sorted costs far more than writing, and Gephi ranks and filters without it.
        return column != null ? column : table.addColumn(next.id, next.title, next.type, Origin.DATA, null, false);
    }
}
