package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A column's cells, worked out in advance so that nothing but copying is left for under the lock. */
final class PendingColumn {
    private static final int BOX_BYTES = 24;
    private static final int REFERENCE_BYTES = 4;
    private static final int RECENT_BOXES = 251;

    final String id;
    final String title;
    final Class<?> type;
    /** At most the memory that Gephi needs for the cells. */
    final long bytes;

    private final IntFunction<@Nullable Object> cells;

    private PendingColumn(String id, String title, Class<?> type, long bytes, IntFunction<@Nullable Object> cells) {
        this.id = id;
        this.title = title;
        this.type = type;
        this.bytes = bytes;
        this.cells = cells;
    }

    /** Leaves NaN and infinities empty: either breaks Gephi's ranking. */
    static PendingColumn ofNumbers(String id, String title, int rows, IntToDoubleFunction source) {
        double[] numbers = new double[rows];
        long boxes = 0;
        for (int row = 0; row < rows; row++) {
            numbers[row] = source.applyAsDouble(row);
            boxes += Double.isFinite(numbers[row]) && (row == 0 || numbers[row] != numbers[row - 1]) ? 1 : 0;
        }
        Double[] recent = new Double[RECENT_BOXES];
        Arrays.fill(recent, Double.NaN);
        long bytes = boxes * BOX_BYTES + (long) rows * REFERENCE_BYTES;
        return new PendingColumn(id, title, Double.class, bytes, row -> box(numbers[row], recent));
    }

    /** Many columns hold few distinct values, which share their boxes. */
    private static @Nullable Double box(double number, Double[] recent) {
        if (!Double.isFinite(number)) {
            return null;
        }
        int slot = Math.floorMod(Double.hashCode(number), RECENT_BOXES);
        if (recent[slot] != number) {
            recent[slot] = number;
        }
        return recent[slot];
    }

    static PendingColumn ofTexts(String id, String title, int rows, IntFunction<String> source) {
        String[] texts = new String[rows];
        Arrays.setAll(texts, source);
        long bytes = (long) rows * REFERENCE_BYTES;
        return new PendingColumn(id, title, String.class, bytes, row -> texts[row].isEmpty() ? null : texts[row]);
    }

    @Nullable
    Object cell(int row) {
        return cells.apply(row);
    }
}
