package org.sojourn.internal.solve;

/** One walk in a multigrid hierarchy, with an estimate of its visits that weighs its states. */
final class Level {
    /** Keeps the coarse walks finite where the visits themselves overflow. */
    private static final double HEAVIEST = 1e150;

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

    /** Improves the weights locally. Nothing is subtracted, so they stay positive. */
    void relaxWeights(double[] entering) {
        relax(Side.VISITS, entering, weight, true);
        relax(Side.VISITS, entering, weight, false);
        for (int state = 0; state < block.size; state++) {
            weight[state] = weight[state] < HEAVIEST ? weight[state] : HEAVIEST;
        }
    }

    /** Sets {@code rest} to the residual of x. */
    void residual(Side side, double[] given, double[] x, double[] rest) {
        for (int state = 0; state < block.size; state++) {
            rest[state] = given[state] - x[state] + fromNeighbours(side, state, x);
        }
    }

    private double fromNeighbours(Side side, int state, double[] x) {
        return side == Side.SUMS
                ? Vectors.rowSum(block.firstArc, block.head, block.probability, state, x)
                : Vectors.rowSum(incoming.first, incoming.tail, incoming.probability, state, x);
    }
}
