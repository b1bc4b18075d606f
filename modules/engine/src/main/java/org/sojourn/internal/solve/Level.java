package org.sojourn.internal.solve;

import java.util.Arrays;

/** One walk in a multigrid hierarchy, with an estimate of its visits that weighs its states. */
final class Level {
    final Block block;
    final Incoming incoming;

    /** Positive, and near the visits of walks that enter evenly at the finest level. */
    final double[] weight;

    Level(Block block, double[] weight) {
        this.block = block;
        this.incoming = new Incoming(block);
        this.weight = weight;
    }

    /** A Gauss–Seidel sweep. */
    void relax(Side side, double[] given, double[] x, boolean upward) {
        int last = block.size - 1;
        for (int step = 0; step <= last; step++) {
            int state = upward ? step : last - step;
            x[state] = given[state] + fromNeighbours(side, state, x);
        }
    }

    /** Sets {@code image} to {@code Ax}, or for visits {@code xA}. */
    void multiply(Side side, double[] x, double[] image) {
        for (int state = 0; state < block.size; state++) {
            image[state] = x[state] - fromNeighbours(side, state, x);
        }
    }

    /** The inner product in which {@code A} is positive definite, and symmetric if the walk is reversible. */
    double inner(Side side, double[] one, double[] other) {
        double sum = 0;
        for (int state = 0; state < block.size; state++) {
            sum += one[state] * (side == Side.SUMS ? other[state] * weight[state] : other[state] / weight[state]);
        }
        return sum;
    }

    /** Improves the weights locally. Nothing is subtracted, so they stay positive. */
    void relaxWeights(double[] entering) {
        relax(Side.VISITS, entering, weight, true);
        relax(Side.VISITS, entering, weight, false);
    }

    /** Sets {@code x} to one sweep's answer from 0, and {@code rest} to its residual. */
    void startSolving(Side side, double[] given, double[] x, double[] rest) {
        Arrays.fill(x, 0);
        relax(side, given, x, true);
        for (int state = 0; state < block.size; state++) {
            rest[state] = given[state] - x[state] + fromNeighbours(side, state, x);
        }
    }

    private double fromNeighbours(Side side, int state, double[] x) {
        return side == Side.SUMS
                ? rowSum(block.firstArc, block.head, block.probability, state, x)
                : rowSum(incoming.first, incoming.tail, incoming.probability, state, x);
    }

    private static double rowSum(int[] first, int[] other, double[] probability, int state, double[] x) {
        double sum = 0;
        for (int arc = first[state]; arc < first[state + 1]; arc++) {
            sum += probability[arc] * x[other[arc]];
        }
        return sum;
    }
}
