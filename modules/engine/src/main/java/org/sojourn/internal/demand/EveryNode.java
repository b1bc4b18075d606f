package org.sojourn.internal.demand;

/** Every node as a sender, each at its own rate and in the row of its number. */
final class EveryNode implements Senders {
    private final int destination;
    private final double[] rates;

    EveryNode(int destination, double[] rates) {
        this.destination = destination;
        this.rates = rates;
    }

    @Override
    public int destination() {
        return destination;
    }

    @Override
    public double priority() {
        return USUAL_PRIORITY;
    }

    @Override
    public int count() {
        return rates.length;
    }

    @Override
    public int source(int sender) {
        return sender;
    }

    @Override
    public double rate(int sender) {
        return rates[sender];
    }

    @Override
    public int row(int sender) {
        return sender;
    }
}
