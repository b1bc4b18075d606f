package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import java.util.Collection;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphView;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Table;

/** Copies the cells of Gephi's nodes or edges into a plain table. */
final class CellReader {
    /** Gives the time at which dynamic values are read. */
    final GraphView view;

    private final Column[] from;
    private final org.sojourn.formats.internal.table.Column[] to;

    /** Takes the user's own columns, and those of Sojourn's whose id or title occurs in some texts. */
    CellReader(Column[] columns, Table into, GraphView view, Collection<String> wantedResults) {
        this.view = view;
        from = Arrays.stream(columns)
                .filter(column -> isInput(column) || (ColumnGroup.isOurs(column) && occurs(column, wantedResults)))
                .toArray(Column[]::new);
        to = Arrays.stream(from)
                .map(column -> into.column(column.getId(), column.getTitle()))
                .toArray(org.sojourn.formats.internal.table.Column[]::new);
    }

    /** Whether a column is the user's own and holds single values. */
    static boolean isInput(Column column) {
        return !column.isProperty() && !column.isArray() && !ColumnGroup.isOurs(column);
    }

    private static boolean occurs(Column column, Collection<String> texts) {
        return texts.stream().anyMatch(text -> text.contains(column.getId()) || text.contains(column.getTitle()));
    }

    void read(Element element, int row) {
        Object[] cells = element.getAttributes();
        for (int i = 0; i < from.length; i++) {
            Object cell = cell(cells, from[i]);
            boolean dynamic = cell != null && !(cell instanceof Number) && from[i].isDynamic();
            to[i].setValue(row, dynamic ? element.getAttribute(from[i], view) : cell);
        }
    }

    /** Reads one of an element's cells without the lock and checks of {@link Element#getAttribute(Column)}. */
    static @Nullable Object cell(Object[] cells, Column column) {
        return column.getIndex() < cells.length ? cells[column.getIndex()] : null;
    }
}
