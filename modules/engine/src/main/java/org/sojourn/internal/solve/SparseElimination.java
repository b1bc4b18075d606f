package org.sojourn.internal.solve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * Multifrontal elimination without subtraction, in an order of little fill. One pair of factors serves both sides. It
 * is exact to rounding in every entry however the weights are spread, and fast on chains, trees and flat meshes.
 */
final class SparseElimination implements Method {
    private final Block block;
    private final FrontTree tree;
    private final Triangle toPivot;
    private final Triangle fromPivot;
    private final double[] pivots;
    private final boolean underflowed;

    private SparseElimination(Block block, Incoming incoming, FrontTree tree, Progress progress) {
        this.block = block;
        this.tree = tree;
        progress.checkCancelled();
        Factoriser factors = new Factoriser(block, incoming, tree, progress);
        factors.run();
        toPivot = factors.toPivot;
        fromPivot = factors.fromPivot;
        pivots = factors.pivots;
        underflowed = Vectors.min(pivots) < Residuals.NEGLIGIBLE;
    }

    static SparseElimination of(Block block, Progress progress) {
        return Objects.requireNonNull(within(new Budget(Double.POSITIVE_INFINITY), block, progress));
    }

    /** Factorises the block, or returns null if that would exceed the budget. */
    static @Nullable SparseElimination within(Budget budget, Block block, Progress progress) {
        Incoming incoming = new Incoming(block);
        progress.checkCancelled();
        Pivots order = MinimumDegree.order(new Neighbours(block, incoming), budget, progress);
        return order == null ? null : new SparseElimination(block, incoming, order.toTree(block, incoming), progress);
    }

    @Override
    public double solve(Side side, double[][] vectors, @Nullable Guess guess) {
        double[] errors = new double[vectors.length];
        Method.forEach(vectors.length, toPivot.entries.length, index -> {
            double[] residual = vectors[index].clone();
            vectors[index] = residual.clone();
            substitute(side, vectors[index]);
            errors[index] = Residuals.relative(block, side, residual, vectors[index]);
        });
        return underflowed ? Double.POSITIVE_INFINITY : Doubles.largest(errors);
    }

    /** Replaces a right-hand side of any sign by its solution, unchecked. */
    void substitute(Side side, double[] vector) {
        double[] placed = new double[block.size];
        Vectors.gather(vector, tree.state, placed);
        (side == Side.SUMS ? toPivot : fromPivot).forward(placed);
        Vectors.divide(placed, pivots);
        (side == Side.SUMS ? fromPivot : toPivot).backward(placed);
        Vectors.gather(placed, tree.place, vector);
    }
}
