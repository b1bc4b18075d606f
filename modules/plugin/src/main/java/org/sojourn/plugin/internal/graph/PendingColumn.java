package org.sojourn.plugin.internal.graph;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A column's cells, boxed in advance so that writing them under the lock needs little time and memory. */
final class PendingColumn {
    final String id;
    final String title;
    final Class<?> type;
    final @Nullable Object[] cells;

    private PendingColumn(String id, String title, Class<?> type, int rows) {
        this.id = id;
        this.title = title;
        this.type = type;
        this.cells = new Object[rows];
    }

    /** Leaves NaN and infinities empty: either breaks Gephi's ranking. */
    static PendingColumn ofNumbers(String id, String title, int rows, IntToDoubleFunction numbers) {
        PendingColumn column = new PendingColumn(id, title, Double.class, rows);
        Double box = 0.0;
        for (int row = 0; row < rows; row++) {
            double number = numbers.applyAsDouble(row);
            if (Double.isFinite(number)) {
                // Runs of one value are common, and share a box.
                if (box != number) {
                    box = number;
                }
                column.cells[row] = box;
            }
        }
        return column;
    }

    static PendingColumn ofTexts(String id, String title, int rows, IntFunction<String> texts) {
        PendingColumn column = new PendingColumn(id, title, String.class, rows);
        for (int row = 0; row < rows; row++) {
            String text = texts.apply(row);
            column.cells[row] = text.isEmpty() ? null : text;
        }
        return column;
    }
}
