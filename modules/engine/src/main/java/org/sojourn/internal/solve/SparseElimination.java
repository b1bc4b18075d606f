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
    private static final int CANCEL_MASK = 0xfff;

    private final Block block;
    private final FrontTree tree;
    private final Progress progress;
    private final double[] toPivot;
    private final double[] fromPivot;
    private final double[] pivots;
    private final int largestFront;
    private final boolean underflowed;

    private SparseElimination(Block block, Incoming incoming, FrontTree tree, Progress progress) {
        this.block = block;
        this.tree = tree;
        this.progress = progress;
        progress.checkCancelled();
        Factoriser factors = new Factoriser(block, incoming, tree, progress);
        factors.run();
        toPivot = factors.toPivot;
        fromPivot = factors.fromPivot;
        pivots = factors.pivots;
        underflowed = Vectors.min(pivots) < Residuals.NEGLIGIBLE;
        int largest = 0;
        for (int front = 0; front < tree.count; front++) {
            largest = Math.max(largest, tree.width(front) + tree.borderSize(front));
        }
        largestFront = largest;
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
        Method.forEach(vectors.length, toPivot.length, index -> {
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
        double[] local = new double[largestFront];
        for (int front = 0; front < tree.count; front++) {
            forward(side, front, placed, local);
        }
        for (int front = tree.count - 1; front >= 0; front--) {
            backward(side, front, placed, local);
        }
        Vectors.gather(placed, tree.place, vector);
    }

    private void forward(Side side, int front, double[] placed, double[] local) {
        double[] factor = side == Side.SUMS ? toPivot : fromPivot;
        int first = tree.firstPivot[front];
        int width = tree.width(front);
        int size = load(front, placed, local);
        int entry = tree.firstEntry[front];
        for (int pivot = 0; pivot < width; pivot++) {
            double value = side == Side.SUMS ? local[pivot] / pivots[first + pivot] : local[pivot];
            placed[first + pivot] = value;
            spread(value, factor, entry - pivot - 1, local, pivot + 1, size);
            entry += size - pivot - 1;
        }
        int border = tree.firstBorder[front] - width;
        for (int slot = width; slot < size; slot++) {
            placed[tree.border[border + slot]] = local[slot];
        }
    }

    private void backward(Side side, int front, double[] placed, double[] local) {
        double[] factor = side == Side.SUMS ? fromPivot : toPivot;
        int first = tree.firstPivot[front];
        int size = load(front, placed, local);
        int entry = tree.firstEntry[front + 1];
        for (int pivot = tree.width(front) - 1; pivot >= 0; pivot--) {
            entry -= size - pivot - 1;
            double value = local[pivot] + gatherSum(factor, entry - pivot - 1, local, pivot + 1, size);
            local[pivot] = side == Side.SUMS ? value : value / pivots[first + pivot];
            placed[first + pivot] = local[pivot];
        }
    }

    /** Copies the front's pivots and border into adjacent slots, and returns their number. */
    private int load(int front, double[] placed, double[] local) {
        if ((front & CANCEL_MASK) == 0) {
            progress.checkCancelled();
        }
        int slot = tree.width(front);
        System.arraycopy(placed, tree.firstPivot[front], local, 0, slot);
        for (int at = tree.firstBorder[front]; at < tree.firstBorder[front + 1]; at++) {
            local[slot++] = placed[tree.border[at]];
        }
        return slot;
    }

    private static void spread(double value, double[] factor, int shift, double[] local, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            local[slot] += value * factor[shift + slot];
        }
    }

    private static double gatherSum(double[] factor, int shift, double[] local, int from, int to) {
        double sum = 0;
        for (int slot = to - 1; slot >= from; slot--) {
            sum += factor[shift + slot] * local[slot];
        }
        return sum;
    }
}
