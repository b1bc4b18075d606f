package org.sojourn.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers by key and row. A column takes memory only once it has a value; NaN marks an empty cell. */
final class Columns<K> {
    private final Map<K, double[]> values = new HashMap<>();

    void set(K key, int row, double value, int expectedRows) {
        double[] column = values.get(key);
        if (column == null || row >= column.length) {
            column = resized(column, Math.max(expectedRows, row + row / 2 + 16));
            values.put(key, column);
        }
        column[row] = value;
    }

    boolean has(K key) {
        return values.containsKey(key);
    }

    /** Returns the columns of these keys themselves, for {@link #cell}. */
    double[][] of(K[] keys) {
        return Arrays.stream(keys)
                .map(key -> values.getOrDefault(key, new double[0]))
                .toArray(double[][]::new);
    }

    static double cell(double[] column, int row, double absent) {
        return row >= column.length || Double.isNaN(column[row]) ? absent : column[row];
    }

    double[] all(K key, int rows, double absent) {
        double[] column = resized(values.get(key), rows);
        for (int row = 0; row < rows; row++) {
            column[row] = Double.isNaN(column[row]) ? absent : column[row];
        }
        return column;
    }

    /** Returns columns that share all but one with these. */
    Columns<K> with(K key, double[] column) {
        Columns<K> changed = new Columns<>();
        changed.values.putAll(values);
        changed.values.put(key, column);
        return changed;
    }

    private static double[] resized(double @Nullable [] column, int rows) {
        double[] copy = column == null ? new double[rows] : Arrays.copyOf(column, rows);
        Arrays.fill(copy, column == null ? 0 : Math.min(rows, column.length), rows, Double.NaN);
        return copy;
    }
}
