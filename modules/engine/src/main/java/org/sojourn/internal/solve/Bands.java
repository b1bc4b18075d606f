package org.sojourn.internal.solve;

import org.sojourn.internal.work.Parallel;

/**
 * A block's arcs in an order that never waits for a random place in memory. They are held in bands of rows and sorted
 * by head within each: a band's own values fit the cache, and the values at its heads are met in order.
 *
 * <p>Each band has two runs: the arcs that descend to a lower state, and those that ascend. A run ends with the arcs
 * that stay inside the band, row by row, so that each comes after all the arcs of that run which leave its head.
 */
final class Bands {
    static final int ROWS = 1 << 15;

    /** Heads that agree but for these bits are neighbours in memory, so their order does not matter. */
    private static final int UNSORTED_BITS = 5;

    final int count;

    /** For each arc: its tail less the first row of its band, its head, and its probability. */
    final char[] row;

    final int[] head;
    final double[] probability;

    private final Block block;
    private final int rowsPerBand;
    private final int[] firstAscending;

    Bands(Block block, int rowsPerBand) {
        this.block = block;
        this.rowsPerBand = rowsPerBand;
        count = (block.size + rowsPerBand - 1) / rowsPerBand;
        firstAscending = new int[count];
        row = new char[block.arcs()];
        head = new int[row.length];
        probability = new double[row.length];
        Parallel.run(count, this::sort);
    }

    int firstRow(int band) {
        return Math.min(block.size, band * rowsPerBand);
    }

    int firstArc(int band) {
        return block.firstArc[firstRow(band)];
    }

    int firstAscending(int band) {
        return firstAscending[band];
    }

    private void sort(int band) {
        int from = firstRow(band);
        int to = firstRow(band + 1);
        int[] next = new int[(block.size >> UNSORTED_BITS) + 5];
        count(from, to, next);
        next[0] = firstArc(band);
        for (int bucket = 1; bucket < next.length; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        firstAscending[band] = next[(from >> UNSORTED_BITS) + 2];
        place(from, to, next, firstAscending[band] + firstArc(band + 1) - 1);
    }

    /**
     * Buckets go by head, but the band's own rows make two: those below the state, then those above it. There is no
     * branch, as none could be predicted.
     */
    private static int bucket(int from, int to, int state, int other) {
        int inside = Math.max(from, Math.min(to - 1, other)) == other ? 1 : 0;
        int ascends = (state - other) >>> 31;
        return ((other + inside * (from - other)) >> UNSORTED_BITS) + 3 * ascends + inside * (1 - 2 * ascends);
    }

    private void count(int from, int to, int[] next) {
        for (int state = from; state < to; state++) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                next[bucket(from, to, state, block.head[arc]) + 1]++;
            }
        }
    }

    /** The ascending run is written backwards, which puts its inner arcs last and their rows in falling order. */
    private void place(int from, int to, int[] next, int mirror) {
        for (int state = from; state < to; state++) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                int other = block.head[arc];
                int slot = next[bucket(from, to, state, other)]++;
                int at = slot + (((state - other) >> 31) & (mirror - 2 * slot));
                row[at] = (char) (state - from);
                head[at] = other;
                probability[at] = block.probability[arc];
            }
        }
    }
}
