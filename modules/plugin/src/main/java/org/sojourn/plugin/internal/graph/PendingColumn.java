package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.Column;
import org.jspecify.annotations.Nullable;

/** A column's cells, worked out in advance so that nothing but copying is left for under the lock. */
abstract class PendingColumn {
    private static final int BOX_BYTES = 24;
    private static final int REFERENCE_BYTES = 4;

    final String id;
    final String title;
    final Class<?> type;

    private PendingColumn(String id, String title, Class<?> type) {
        this.id = id;
        this.title = title;
        this.type = type;
    }

    static PendingColumn ofNumbers(String id, String title, int rows, IntToDoubleFunction source) {
        double[] numbers = new double[rows];
        Arrays.setAll(numbers, source);
        return new Numbers(id, title, numbers);
    }

    static PendingColumn ofTexts(String id, String title, int rows, IntFunction<String> source) {
        @Nullable Object[] texts = new Object[rows];
        for (int row = 0; row < rows; row++) {
            String text = source.apply(row);
            texts[row] = text.isEmpty() ? null : text;
        }
        return new Words(id, title, texts);
    }

    /** Gives a row's cell and keeps the old one in its place, so that a second exchange takes the first back. */
    abstract @Nullable Object exchange(int row, @Nullable Object old, Boxes boxes);

    /** Returns at most the memory that Gephi needs for the cells. */
    abstract long bytes();

    boolean fits(Column column) {
        return column.getId().equals(id)
                && column.getTitle().equals(title)
                && column.getTypeClass().equals(type);
    }

    private static final class Numbers extends PendingColumn {
        private final double[] numbers;

        Numbers(String id, String title, double[] numbers) {
            super(id, title, Double.class);
            this.numbers = numbers;
        }

        @Override
        @Nullable
        Object exchange(int row, @Nullable Object old, Boxes boxes) {
            double before = old == null ? Double.NaN : (Double) old;
            Object cell = numbers[row] == before && Double.isFinite(before) ? old : boxes.of(numbers[row]);
            numbers[row] = before;
            return cell;
        }

        @Override
        long bytes() {
            long boxes = 0;
            for (int row = 0; row < numbers.length; row++) {
                boxes += Double.isFinite(numbers[row]) && (row == 0 || numbers[row] != numbers[row - 1]) ? 1 : 0;
            }
            return boxes * BOX_BYTES + (long) numbers.length * REFERENCE_BYTES;
        }
    }

    private static final class Words extends PendingColumn {
        private final @Nullable Object[] texts;

        Words(String id, String title, @Nullable Object[] texts) {
            super(id, title, String.class);
            this.texts = texts;
        }

        @Override
        @Nullable
        Object exchange(int row, @Nullable Object old, Boxes boxes) {
            Object cell = texts[row];
            texts[row] = old;
            return cell;
        }

        @Override
        long bytes() {
            return (long) texts.length * REFERENCE_BYTES;
        }
    }
}
