package org.sojourn.plugin.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.ColumnIndex;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Index;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether what an analysis reads has been edited: structure, weights and the user's columns. Looks, filters and
 * results do not count. It compares Gephi's own counts of changes, and so reads no cell.
 */
public final class Revision {
    private final List<Object> marks = new ArrayList<>();

    public Revision(GraphModel model) {
        marks.add(model.getGraph().getVersion());
        addColumns(model.getNodeTable(), model.getNodeIndex());
        addColumns(model.getEdgeTable(), model.getEdgeIndex());
    }

    private void addColumns(Table table, Index<?> index) {
        for (Column column : table.toArray()) {
            if (CellReader.isInput(column) || column.getId().equals(GraphSnapshot.WEIGHT)) {
                // Null if the column has just been removed. One that is added again has another index.
                ColumnIndex<?, ?> changes = index.getColumnIndex(column);
                marks.add(changes == null ? column : List.of(System.identityHashCode(changes), changes.getVersion()));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Revision && marks.equals(((Revision) other).marks);
    }

    @Override
    public int hashCode() {
        return marks.hashCode();
    }
}
