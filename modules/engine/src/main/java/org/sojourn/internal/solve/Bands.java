package org.sojourn.internal.solve;

import java.util.Arrays;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Parallel;

/**
 * A block's arcs in bands of rows, sorted by head within each band. A band's own values fit the cache, and the values
 * at its heads are read in order, so a sweep band by band never waits for a random place in memory.
 */
final class Bands {
    static final int MOST_ROWS = 1 << Character.SIZE;

    /** The rows of one band are updated together, which slows convergence unless there are many bands. */
    private static final int FEWEST_BANDS = 24;

    /** Heads that agree but for these bits are neighbours in memory, so their order does not matter. */
    private static final int UNSORTED_BITS = 4;

    /** Visits are pushed by so many tasks, each to heads of its own. */
    private static final int PARTS = 2;

    private final Block block;
    private final int[] firstRow;

    /** Where each part of each band starts. */
    private final int[] firstOfPart;

    private final char[] row;
    private final int[] head;
    private final double[] probability;

    Bands(Block block) {
        this.block = block;
        firstRow = cut(block);
        firstOfPart = new int[PARTS * count() + 1];
        firstOfPart[PARTS * count()] = block.arcs();
        row = new char[block.arcs()];
        head = new int[row.length];
        probability = new double[row.length];
        Parallel.run(count(), this::sort);
    }

    /** The counterpart of {@link Sweep} in which a band takes the place of a row. */
    Splitting sweep(Side side, boolean upward) {
        return new BandSweep(side, upward);
    }

    private int count() {
        return firstRow.length - 1;
    }

    private static int[] cut(Block block) {
        IntList starts = new IntList();
        for (int start = 0; start < block.size; ) {
            starts.add(start);
            int end = Math.min(block.size, start + MOST_ROWS);
            int found = Arrays.binarySearch(
                    block.firstArc, start + 1, end, block.firstArc[start] + block.arcs() / FEWEST_BANDS);
            start = found < 0 ? ~found : found;
        }
        starts.add(block.size);
        return starts.toArray();
    }

    private void sort(int band) {
        int from = block.firstArc[firstRow[band]];
        int to = block.firstArc[firstRow[band + 1]];
        int[] next = new int[(block.size >> UNSORTED_BITS) + 2];
        for (int arc = from; arc < to; arc++) {
            next[(block.head[arc] >> UNSORTED_BITS) + 1]++;
        }
        next[0] = from;
        for (int bucket = 1; bucket < next.length; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        for (int part = 0; part < PARTS; part++) {
            int found = Arrays.binarySearch(next, from + (to - from) / PARTS * part);
            firstOfPart[PARTS * band + part] = next[found < 0 ? ~found : found];
        }
        for (int state = firstRow[band]; state < firstRow[band + 1]; state++) {
            place(state, (char) (state - firstRow[band]), next);
        }
    }

    private void place(int state, char inBand, int[] next) {
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            int at = next[block.head[arc] >> UNSORTED_BITS]++;
            row[at] = inBand;
            head[at] = block.head[arc];
            probability[at] = block.probability[arc];
        }
    }

    private void pull(int from, int to, double[] values, double[] own) {
        for (int arc = from; arc < to; arc++) {
            own[row[arc]] += probability[arc] * values[head[arc]];
        }
    }

    private void push(int from, int to, double[] own, double[] values) {
        for (int arc = from; arc < to; arc++) {
            values[head[arc]] += probability[arc] * own[row[arc]];
        }
    }

    private final class BandSweep implements Splitting {
        private final Side side;
        private final boolean upward;
        private final double[] own = new double[MOST_ROWS];

        BandSweep(Side side, boolean upward) {
            this.side = side;
            this.upward = upward;
        }

        @Override
        public boolean actsOnLeft() {
            return side == Side.SUMS;
        }

        @Override
        public void invert(double[] values) {
            double[] partial = side == Side.SUMS ? new double[block.size] : values.clone();
            for (int step = 0; step < count(); step++) {
                int band = bandAt(step);
                if (side == Side.SUMS) {
                    System.arraycopy(values, firstRow[band], own, 0, rows(band));
                }
                update(band, partial);
                System.arraycopy(own, 0, values, firstRow[band], rows(band));
            }
        }

        @Override
        public void iterate(double[] values) {
            for (int step = 0; step < count(); step++) {
                if (side == Side.SUMS) {
                    Arrays.fill(own, 0);
                }
                update(bandAt(step), values);
            }
        }

        /** Leaves in {@link #own} the band's new sums, or the visits that it has passed on. */
        private void update(int band, double[] values) {
            int first = PARTS * band;
            if (side == Side.SUMS) {
                pull(firstOfPart[first], firstOfPart[first + PARTS], values, own);
                System.arraycopy(own, 0, values, firstRow[band], rows(band));
            } else {
                System.arraycopy(values, firstRow[band], own, 0, rows(band));
                Arrays.fill(values, firstRow[band], firstRow[band + 1], 0);
                Parallel.run(
                        PARTS, part -> push(firstOfPart[first + part], firstOfPart[first + part + 1], own, values));
            }
        }

        private int bandAt(int step) {
            return upward ? step : count() - 1 - step;
        }

        private int rows(int band) {
            return firstRow[band + 1] - firstRow[band];
        }
    }
}
