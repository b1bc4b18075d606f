package org.sojourn.internal.solve;

/** The matrix {@code A = I − P} of a walk without self-loops, in compressed rows. */
final class Block {
    final int size;
    final int[] firstArc;
    final int[] head;
    final double[] probability;
    final double[] leak;

    /** Wraps the arrays. Unless each row's arcs and leak add up to 1, {@link #normalise} must follow. */
    Block(int[] firstArc, int[] head, double[] probability, double[] leak) {
        this.size = leak.length;
        this.firstArc = firstArc;
        this.head = head;
        this.probability = probability;
        this.leak = leak;
    }

    int arcs() {
        return firstArc[size];
    }

    /** Shares an amount among the heads of a state's arcs. */
    void passOn(int state, double amount, double[] received) {
        for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
            received[head[arc]] += probability[arc] * amount;
        }
    }

    /** Divides each row by its sum, and returns the sums. */
    double[] normalise() {
        double[] sums = new double[size];
        for (int state = 0; state < size; state++) {
            sums[state] = normalise(state);
        }
        return sums;
    }

    private double normalise(int state) {
        double sum = leak[state];
        for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
            sum += probability[arc];
        }
        if (sum > 0) {
            leak[state] /= sum;
            for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
                probability[arc] /= sum;
            }
        }
        return sum;
    }
}
