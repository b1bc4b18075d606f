package org.sojourn.internal.solve;

import java.util.function.Function;

/**
 * A Gauss–Seidel sweep, which is preconditioner and product in one pass over the arcs. Sums are pulled from the heads
 * of arcs and visits pushed to them, so neither needs the transpose. It needs no set-up and is all that a quickly
 * mixing walk needs.
 */
final class Sweep implements Splitting {
    private static final int SAMPLED_STATES = 4096;

    private final Block block;
    private final Side side;
    private final boolean upward;

    Sweep(Block block, Side side, boolean upward) {
        this.block = block;
        this.side = side;
        this.upward = upward;
    }

    /** Sweeps sums against the direction of most arcs and visits along it, in bands if arcs are too long to cache. */
    static Function<Side, Splitting> of(Block block) {
        double downward = 0;
        int farOverNear = 0;
        for (int state = 0; state < block.size; state += 1 + block.size / SAMPLED_STATES) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                downward += Integer.signum(state - block.head[arc]) * block.probability[arc];
                farOverNear += Math.abs(state - block.head[arc]) > Bands.MOST_ROWS ? 1 : -1;
            }
        }
        boolean descending = downward >= 0;
        if (farOverNear > 0) {
            return new Bands(block, Bands.MOST_ROWS, descending)::sweep;
        }
        return side -> new Sweep(block, side, descending == (side == Side.SUMS));
    }

    @Override
    public boolean actsOnLeft() {
        return side == Side.SUMS;
    }

    @Override
    public void invert(double[] values) {
        double[] partial = side == Side.SUMS ? new double[block.size] : values.clone();
        for (int step = 0; step < block.size; step++) {
            int state = stateAt(step);
            if (side == Side.SUMS) {
                values[state] += pull(state, partial);
                partial[state] = values[state];
            } else {
                values[state] = partial[state];
                push(state, partial);
            }
        }
    }

    @Override
    public void iterate(double[] values) {
        if (side == Side.SUMS) {
            pullAll(values);
        } else {
            pushAll(values);
        }
    }

    private void pullAll(double[] values) {
        for (int step = 0; step < block.size; step++) {
            values[stateAt(step)] = pull(stateAt(step), values);
        }
    }

    private void pushAll(double[] values) {
        for (int step = 0; step < block.size; step++) {
            push(stateAt(step), values);
        }
    }

    private int stateAt(int step) {
        return upward ? step : block.size - 1 - step;
    }

    private double pull(int state, double[] values) {
        return Vectors.rowSum(block.firstArc, block.head, block.probability, state, values);
    }

    private void push(int state, double[] values) {
        double value = values[state];
        values[state] = 0;
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            values[block.head[arc]] += block.probability[arc] * value;
        }
    }
}
