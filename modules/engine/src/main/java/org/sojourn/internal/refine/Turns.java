package org.sojourn.internal.refine;

import java.util.Arrays;

/**
 * The stays measured at each <em>turn</em>: a queue, with the queue that the packet came from and its priority.
 * All demands that take a turn share its figures, so a thin demand is as well served as a thick one.
 */
final class Turns {
    static final int NONE = -1;

    /** Beyond this, turns are too many to be seen often; the rarest, which come last, keep the formulas' figures. */
    private static final int MOST = 60_000;

    private final int queues;
    private final int ranks;
    private final SizeClasses sizes;
    private long[] keys = new long[1024];
    private int[] turnInSlot = new int[1024];
    private TurnTally[] tallies = new TurnTally[0];
    private int count;

    Turns(int queues, int ranks, SizeClasses sizes) {
        this.queues = queues;
        this.ranks = ranks;
        this.sizes = sizes;
    }

    /** Returns a turn's number, or NONE if no packet took it. A trip's first queue comes from NONE. */
    int find(int from, int queue, int rank) {
        int slot = slotOf(key(from, queue, rank));
        return keys[slot] == 0 ? NONE : turnInSlot[slot];
    }

    /** Returns a turn's number, making it if it is new and there is room. */
    int open(int from, int queue, int rank) {
        int turn = find(from, queue, rank);
        return turn != NONE || count == MOST ? turn : add(key(from, queue, rank));
    }

    TurnTally tally(int turn, int sizeClass) {
        return tallies[turn * sizes.count() + sizeClass];
    }

    /** Turns the sums into moments, once the run is over. */
    void finish() {
        for (int i = 0; i < count * sizes.count(); i++) {
            tallies[i].finish(sizes.variance(i % sizes.count()));
        }
    }

    private int add(long key) {
        if (4 * count == keys.length) {
            grow();
        }
        int classes = sizes.count();
        if (tallies.length == count * classes) {
            tallies = Arrays.copyOf(tallies, (2 * count + 16) * classes);
        }
        for (int c = 0; c < classes; c++) {
            tallies[count * classes + c] = new TurnTally();
        }
        put(key, count);
        return count++;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldTurns = turnInSlot;
        keys = new long[2 * oldKeys.length];
        turnInSlot = new int[keys.length];
        for (int slot = 0; slot < oldKeys.length; slot++) {
            if (oldKeys[slot] != 0) {
                put(oldKeys[slot], oldTurns[slot]);
            }
        }
    }

    private void put(long key, int turn) {
        int slot = slotOf(key);
        keys[slot] = key;
        turnInSlot[slot] = turn;
    }

    private long key(int from, int queue, int rank) {
        return ((from + 1L) * queues + queue) * ranks + rank + 1;
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> 40) & mask;
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
