package org.sojourn.internal.packets;

import org.sojourn.internal.demand.Senders;

/** The senders of all flows, numbered through: those of the scenario's demands, then those of each set of probes. */
public final class SenderTable {
    private final int[] state;
    private final int[] source;
    private final int[] target;
    private final int[] row;
    private final byte[] set;
    private final double[] rate;
    private final double[] priority;
    private int count;

    SenderTable(int capacity) {
        state = new int[capacity];
        source = new int[capacity];
        target = new int[capacity];
        row = new int[capacity];
        set = new byte[capacity];
        rate = new double[capacity];
        priority = new double[capacity];
    }

    void add(int inSet, Senders senders, int sender, int entry) {
        state[count] = entry;
        source[count] = senders.source(sender);
        target[count] = senders.destination();
        row[count] = senders.row(sender);
        set[count] = (byte) inSet;
        rate[count] = senders.rate(sender);
        priority[count++] = senders.priority();
    }

    public int count() {
        return count;
    }

    /** Returns the state in which the sender's packets start. */
    public int state(int sender) {
        return state[sender];
    }

    public int source(int sender) {
        return source[sender];
    }

    public int target(int sender) {
        return target[sender];
    }

    /** Returns 0 for a demand of the scenario, else the number of its set of probes, from 1. */
    public int set(int sender) {
        return set[sender];
    }

    /** Returns its row in its own set's table of pairs. */
    public int row(int sender) {
        return row[sender];
    }

    /** Returns packets per second before scaling. */
    public double rate(int sender) {
        return rate[sender];
    }

    public double priority(int sender) {
        return priority[sender];
    }
}
