package org.sojourn.internal.solve;

import java.util.Arrays;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;

/**
 * A reusable dense matrix of step probabilities, with each row's leak in one column more. Its leading states are
 * eliminated in the manner of Grassmann, Taksar and Heyman: a pivot is the sum of what leaves its state, so nothing is
 * subtracted. The diagonal means nothing and is never read.
 *
 * <p>Rows are separate arrays because the JIT vectorises only loops whose arrays share one index.
 */
final class Front {
    /** So many pivot rows stay in the cache while all later rows take them in. */
    private static final int PANEL = 32;

    private static final int ROWS_PER_TASK = 64;

    private final Progress progress;
    double[][] rows;
    private int size;

    Front(int room, Progress progress) {
        rows = new double[room][room + 1];
        this.progress = progress;
    }

    /** Makes this a matrix of zeros with so many states. */
    void clear(int states) {
        size = states;
        if (rows.length < size) {
            int room = size + Math.min(size / 2, 256);
            rows = new double[room][room + 1];
            return;
        }
        for (int row = 0; row < size; row++) {
            Arrays.fill(rows[row], 0, size + 1, 0);
        }
    }

    /**
     * Eliminates the first {@code width} states and writes their pivots from {@code offset} on. Afterwards a pivot's
     * row holds where its state leads next, and its column the chances of coming to it.
     */
    void eliminate(int width, double[] pivots, int offset, boolean onAllCores) {
        for (int from = 0; from < width; from += PANEL) {
            int to = Math.min(width, from + PANEL);
            for (int pivot = from; pivot < to; pivot++) {
                bypass(rows[pivot], from, pivot);
                pivots[offset + pivot] = normalise(rows[pivot], pivot + 1);
            }
            if (onAllCores) {
                bypassInParallel(from, to);
            } else {
                bypassInRows(to, size, from, to);
            }
        }
    }

    private void bypassInParallel(int from, int to) {
        Parallel.run((size - to + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            int firstRow = to + task * ROWS_PER_TASK;
            bypassInRows(firstRow, Math.min(size, firstRow + ROWS_PER_TASK), from, to);
        });
    }

    private void bypassInRows(int firstRow, int endRow, int from, int to) {
        progress.checkCancelled();
        for (int row = firstRow; row < endRow; row++) {
            bypass(rows[row], from, to);
        }
    }

    private double normalise(double[] row, int from) {
        double sum = 0;
        for (int column = from; column <= size; column++) {
            sum += row[column];
        }
        double pivot = Math.max(sum, Double.MIN_NORMAL);
        double inverse = 1 / pivot;
        for (int column = from; column <= size; column++) {
            row[column] *= inverse;
        }
        return pivot;
    }

    /** Sends the row's chances of coming to these eliminated states on to where they lead. */
    private void bypass(double[] row, int from, int to) {
        int pivot = from;
        for (; pivot + 4 <= to; pivot += 4) {
            bypassFour(row, pivot);
        }
        for (; pivot < to; pivot++) {
            if (row[pivot] != 0) {
                bypassOne(row, pivot);
            }
        }
    }

    private void bypassOne(double[] row, int pivot) {
        double[] onward = rows[pivot];
        double chance = row[pivot];
        int end = size + 1;
        for (int column = pivot + 1; column < end; column++) {
            row[column] += chance * onward[column];
        }
    }

    private void bypassFour(double[] row, int pivot) {
        double[] first = rows[pivot];
        double[] second = rows[pivot + 1];
        double[] third = rows[pivot + 2];
        double[] fourth = rows[pivot + 3];
        double a = row[pivot];
        double b = row[pivot + 1] + a * first[pivot + 1];
        double c = row[pivot + 2] + a * first[pivot + 2] + b * second[pivot + 2];
        double d = row[pivot + 3] + a * first[pivot + 3] + b * second[pivot + 3] + c * third[pivot + 3];
        if (a + b + c + d == 0) {
            return;
        }
        row[pivot + 1] = b;
        row[pivot + 2] = c;
        row[pivot + 3] = d;
        int end = size + 1;
        for (int column = pivot + 4; column < end; column++) {
            row[column] += (a * first[column] + b * second[column]) + (c * third[column] + d * fourth[column]);
        }
    }
}
