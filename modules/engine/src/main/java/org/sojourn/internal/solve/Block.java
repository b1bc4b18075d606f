package org.sojourn.internal.solve;

import org.jspecify.annotations.Nullable;

/**
 * The matrix {@code A = I − P} of a walk without self-loops, with arrays of its own. Each row is
 * scaled so that its arcs and its leak add up to 1.
 */
final class Block {
    /** A row whose sum is this near to 1 is left as it is. */
    private static final double ROUNDING = 5e-16;

    final int size;
    final int[] firstArc;
    final int[] head;
    final double[] probability;
    final double[] leak;

    /** What each row was divided by. */
    final double[] scale;

    final Spares spares;
    private @Nullable Bands bands;

    /** Takes over the arrays, whose rows may have any positive sum, and scales them. */
    Block(int[] firstArc, int[] head, double[] rate, double[] leak) {
        this.size = leak.length;
        this.firstArc = firstArc;
        this.head = head;
        this.probability = rate;
        this.leak = leak;
        spares = new Spares(size);
        this.scale = new double[size];
        for (int state = 0; state < size; state++) {
            scaleRow(state);
        }
    }

    /** The walk inside one component, for which to leave the component is to leak. */
    static Block of(WalkMatrix matrix, Components components, int component, int[] localIndex) {
        int size = components.size(component);
        int offset = components.first[component];
        int arcs = 0;
        for (int local = 0; local < size; local++) {
            int state = components.states[offset + local];
            arcs += matrix.firstArc[state + 1] - matrix.firstArc[state];
        }
        int[] firstArc = new int[size + 1];
        int[] head = new int[arcs];
        double[] rate = new double[arcs];
        double[] leak = new double[size];
        int next = 0;
        for (int local = 0; local < size; local++) {
            int state = components.states[offset + local];
            leak[local] = matrix.leak[state];
            for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
                int target = localIndex[matrix.head[arc]] - offset;
                if (target < 0 || target >= size) {
                    leak[local] += matrix.probability[arc];
                } else if (target != local && matrix.probability[arc] > 0) {
                    head[next] = target;
                    rate[next++] = matrix.probability[arc];
                }
            }
            firstArc[local + 1] = next;
        }
        return new Block(firstArc, head, rate, leak);
    }

    /** Returns the arcs as iterations read them, sorting them on first use. */
    synchronized Bands bands() {
        if (bands == null) {
            bands = new Bands(this, Bands.ROWS);
        }
        return bands;
    }

    int arcs() {
        return firstArc[size];
    }

    private void scaleRow(int state) {
        double sum = leak[state];
        for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
            sum += probability[arc];
        }
        scale[state] = Math.abs(sum - 1) > ROUNDING ? sum : 1;
        if (scale[state] != 1 && sum > 0) {
            leak[state] /= sum;
            for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
                probability[arc] /= sum;
            }
        }
    }
}
