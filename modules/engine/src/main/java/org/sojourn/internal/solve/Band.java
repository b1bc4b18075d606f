package org.sojourn.internal.solve;

import org.sojourn.internal.work.Parallel;

/**
 * The arcs of some of a component's rows, in an order that never waits for a random place in memory. They are sorted by
 * head: the band's own values fit the cache, and the values at its heads are met in order.
 *
 * <p>A band has two runs: the arcs that descend to a lower state, and those that ascend. A run ends with the arcs that
 * stay inside the band, row by row, so that each comes after all the arcs of that run which leave its head.
 */
final class Band {
    static final int ROWS = 1 << 15;
    /** Heads that agree but for these bits are neighbours in memory, so their order does not matter. */
    private static final int UNSORTED_BITS = 5;

    final int firstRow;
    final int endRow;
    /** The arcs before this one are self-loops or leave the component. They belong to neither run. */
    final int firstDescending;

    final int firstAscending;
    /** For each arc: its tail less the first row, its head, and its probability. */
    final char[] row;

    final int[] head;
    final double[] probability;

    /** Each step has a loop of its own: a store whose address waits for memory would hold up the loads after it. */
    private Band(Component component, int firstRow, int endRow) {
        this.firstRow = firstRow;
        this.endRow = endRow;
        int[] slots = new int[component.arcsBefore(endRow) - component.arcsBefore(firstRow)];
        row = new char[slots.length];
        head = new int[slots.length];
        probability = new double[slots.length];
        findBuckets(component, slots);
        int[] next = Groups.starts(slots, slots.length, (component.size >> UNSORTED_BITS) + 5);
        firstDescending = next[1];
        firstAscending = next[(firstRow >> UNSORTED_BITS) + 3];
        deal(slots, next, firstAscending);
        place(component, slots);
    }

    static Band[] cut(Component component, int rows) {
        Band[] bands = new Band[(component.size + rows - 1) / rows];
        Parallel.run(
                bands.length,
                band -> bands[band] = new Band(component, band * rows, Math.min(component.size, (band + 1) * rows)));
        return bands;
    }

    private void findBuckets(Component component, int[] buckets) {
        for (int state = firstRow, index = 0; state < endRow; state++) {
            index = findBuckets(component, state, buckets, index);
        }
    }

    private int findBuckets(Component component, int state, int[] buckets, int from) {
        int first = component.firstArc(state);
        int count = component.endArc(state) - first;
        for (int i = 0; i < count; i++) {
            buckets[from + i] = bucket(state, component.head(first + i), component.size);
        }
        return from + count;
    }

    /**
     * Bucket 0 is for the arcs of neither run. The others go by head, but the band's own rows make two: those below the
     * state, then those above it. There is no branch, as none could be predicted.
     */
    private int bucket(int state, int other, int size) {
        int used = within(other, 0, size) - within(other, state, state + 1);
        int inside = within(other, firstRow, endRow);
        int ascends = (state - other) >>> 31;
        int byHead = (other + inside * (firstRow - other)) >> UNSORTED_BITS;
        return used * (1 + byHead + 3 * ascends + inside * (1 - 2 * ascends));
    }

    /** Returns 1 if the value is in the range, and else 0. */
    private static int within(int value, int from, int end) {
        return ~((value - from) | (end - 1 - value)) >>> 31;
    }

    /**
     * Replaces each arc's bucket by its index in the band. The ascending run is dealt backwards, which puts its inner
     * arcs last and their rows in falling order.
     */
    private static void deal(int[] buckets, int[] next, int firstAscending) {
        int mirror = firstAscending + buckets.length - 1;
        for (int arc = 0; arc < buckets.length; arc++) {
            int slot = next[buckets[arc]]++;
            buckets[arc] = slot + (((firstAscending - 1 - slot) >> 31) & (mirror - 2 * slot));
        }
    }

    private void place(Component component, int[] slots) {
        for (int state = firstRow, index = 0; state < endRow; state++) {
            index = place(component, state, slots, index);
        }
    }

    private int place(Component component, int state, int[] slots, int from) {
        int first = component.firstArc(state);
        int count = component.endArc(state) - first;
        for (int i = 0; i < count; i++) {
            int at = slots[from + i];
            row[at] = (char) (state - firstRow);
            head[at] = component.head(first + i);
            probability[at] = component.matrix.probability[first + i] / component.scale[state];
        }
        return from + count;
    }
}
