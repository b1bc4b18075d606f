package org.sojourn.internal.solve;

import java.util.Arrays;
import org.sojourn.internal.work.Parallel;

/**
 * The sweeps of {@link Sweep} for blocks whose arcs are too long to cache. Arcs are held in bands of rows, sorted by
 * head within each band. A band's own values fit the cache, and the values at its heads are read in order, so a sweep
 * never waits for a random place in memory. Only a band's inner arcs, whose two ends must be swept in turn, stay in the
 * order of their rows.
 */
final class Bands {
    static final int MOST_ROWS = 1 << Character.SIZE;

    /** Heads that agree but for these bits are neighbours in memory, so their order does not matter. */
    private static final int UNSORTED_BITS = 4;

    /** Visits are pushed by so many tasks, each to heads of its own. */
    private static final int PARTS = 2;

    private final Block block;
    private final int rowsPerBand;
    private final boolean descending;

    /** For each band, where its parts start, then where its inner arcs start and end. */
    private final int[][] bounds;

    private final char[] row;
    private final int[] head;
    private final double[] probability;

    /** Prepares to sweep sums upward and visits downward if most arcs descend, otherwise the other way. */
    Bands(Block block, int rowsPerBand, boolean descending) {
        this.block = block;
        this.rowsPerBand = rowsPerBand;
        this.descending = descending;
        bounds = new int[(block.size + rowsPerBand - 1) / rowsPerBand][PARTS + 2];
        row = new char[block.arcs()];
        head = new int[row.length];
        probability = new double[row.length];
        Parallel.run(bounds.length, this::sort);
    }

    Splitting sweep(Side side) {
        return new BandSweep(side);
    }

    private int firstRow(int band) {
        return Math.min(block.size, band * rowsPerBand);
    }

    private int innerBucket() {
        return (block.size >> UNSORTED_BITS) + 1;
    }

    private int bucket(int band, int state, int arc) {
        int other = block.head[arc];
        int low = descending ? band * rowsPerBand : state;
        int high = descending ? state : (band + 1) * rowsPerBand;
        return Integer.compareUnsigned(other - low, high - low) < 0 ? innerBucket() : other >> UNSORTED_BITS;
    }

    private void sort(int band) {
        int[] next = new int[innerBucket() + 2];
        for (int state = firstRow(band); state < firstRow(band + 1); state++) {
            count(band, state, next);
        }
        int from = block.firstArc[firstRow(band)];
        next[0] = from;
        for (int bucket = 1; bucket < next.length; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        int outerArcs = next[innerBucket()] - from;
        for (int part = 0; part < PARTS; part++) {
            int found = Arrays.binarySearch(next, from + outerArcs / PARTS * part);
            bounds[band][part] = next[found < 0 ? ~found : found];
        }
        System.arraycopy(next, innerBucket(), bounds[band], PARTS, 2);
        for (int state = firstRow(band); state < firstRow(band + 1); state++) {
            place(band, state, next);
        }
    }

    private void count(int band, int state, int[] next) {
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            next[bucket(band, state, arc) + 1]++;
        }
    }

    private void place(int band, int state, int[] next) {
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            int at = next[bucket(band, state, arc)]++;
            row[at] = (char) (state - band * rowsPerBand);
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
        private final double[] own = new double[rowsPerBand];

        BandSweep(Side side) {
            this.side = side;
            this.upward = descending == (side == Side.SUMS);
        }

        @Override
        public boolean actsOnLeft() {
            return side == Side.SUMS;
        }

        @Override
        public void invert(double[] values) {
            double[] partial = side == Side.SUMS ? new double[block.size] : values.clone();
            for (int step = 0; step < bounds.length; step++) {
                int band = bandAt(step);
                if (side == Side.SUMS) {
                    System.arraycopy(values, firstRow(band), own, 0, rows(band));
                }
                update(band, partial);
                System.arraycopy(own, 0, values, firstRow(band), rows(band));
            }
        }

        @Override
        public void iterate(double[] values) {
            for (int step = 0; step < bounds.length; step++) {
                if (side == Side.SUMS) {
                    Arrays.fill(own, 0);
                }
                update(bandAt(step), values);
            }
        }

        /** Leaves in {@link #own} the band's new sums, or the visits that it has passed on. */
        private void update(int band, double[] values) {
            int[] start = bounds[band];
            if (side == Side.SUMS) {
                pull(start[0], start[PARTS], values, own);
                followInnerArcs(band);
                System.arraycopy(own, 0, values, firstRow(band), rows(band));
            } else {
                System.arraycopy(values, firstRow(band), own, 0, rows(band));
                Arrays.fill(values, firstRow(band), firstRow(band + 1), 0);
                followInnerArcs(band);
                Parallel.run(PARTS, part -> push(start[part], start[part + 1], own, values));
            }
        }

        private void followInnerArcs(int band) {
            int from = bounds[band][PARTS];
            int to = bounds[band][PARTS + 1];
            int offset = firstRow(band);
            for (int step = from; step < to; step++) {
                int arc = upward ? step : from + to - 1 - step;
                if (side == Side.SUMS) {
                    own[row[arc]] += probability[arc] * own[head[arc] - offset];
                } else {
                    own[head[arc] - offset] += probability[arc] * own[row[arc]];
                }
            }
        }

        private int bandAt(int step) {
            return upward ? step : bounds.length - 1 - step;
        }

        private int rows(int band) {
            return firstRow(band + 1) - firstRow(band);
        }
    }
}
