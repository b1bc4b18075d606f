package org.sojourn.internal.solve;

import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;

/** Eliminates a block of a few states as one {@link Front}, in the order given. */
final class DenseElimination implements Method {
    private final Block block;
    private final double[][] rows;
    private final double[] pivots;

    DenseElimination(Block block) {
        this.block = block;
        Front front = new Front(block.size, Progress.NONE);
        rows = front.rows;
        front.clear(block.size);
        for (int state = 0; state < block.size; state++) {
            rows[state][block.size] = block.leak[state];
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                rows[state][block.head[arc]] += block.probability[arc];
            }
        }
        pivots = new double[block.size];
        front.eliminate(block.size, pivots, 0, false);
    }

    @Override
    public double solve(Side side, double[][] vectors, @Nullable Guess guess) {
        double worst = Vectors.min(pivots) < Residuals.NEGLIGIBLE ? Double.POSITIVE_INFINITY : 0;
        for (int index = 0; index < vectors.length; index++) {
            double[] residual = vectors[index].clone();
            vectors[index] = residual.clone();
            substitute(side == Side.SUMS, vectors[index]);
            worst = Math.max(worst, Residuals.relative(block, side, residual, vectors[index]));
        }
        return worst;
    }

    private void substitute(boolean sums, double[] x) {
        for (int state = 0; state < x.length; state++) {
            double value = x[state] + partialSum(sums, state, x, 0, state);
            x[state] = sums ? value / pivots[state] : value;
        }
        for (int state = x.length - 1; state >= 0; state--) {
            double value = x[state] + partialSum(sums, state, x, state + 1, x.length);
            x[state] = sums ? value : value / pivots[state];
        }
    }

    private double partialSum(boolean alongRow, int state, double[] x, int from, int to) {
        double sum = 0;
        for (int other = from; other < to; other++) {
            sum += (alongRow ? rows[state][other] : rows[other][state]) * x[other];
        }
        return sum;
    }
}
