package org.sojourn.internal.demand;

import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.IntList;

/** Senders held in arrays. */
public final class SenderList implements Senders {
    private final int destination;
    private final double priority;
    private final IntList sources = new IntList();
    private final DoubleList rates = new DoubleList();
    private final IntList rows = new IntList();

    public SenderList(int destination, double priority) {
        this.destination = destination;
        this.priority = priority;
    }

    public SenderList add(int source, double rate, int row) {
        sources.add(source);
        rates.add(rate);
        rows.add(row);
        return this;
    }

    @Override
    public int destination() {
        return destination;
    }

    @Override
    public double priority() {
        return priority;
    }

    @Override
    public int count() {
        return sources.size();
    }

    @Override
    public int source(int sender) {
        return sources.get(sender);
    }

    @Override
    public double rate(int sender) {
        return rates.get(sender);
    }

    @Override
    public int row(int sender) {
        return rows.get(sender);
    }
}
