package org.sojourn.internal.solve;

import org.sojourn.model.Progress;

/**
 * One triangular factor with a diagonal of ones: for each pivot, a chance for every later place of its front. Vectors
 * are in the order of elimination.
 */
final class Triangle {
    private static final int FRONTS_BETWEEN_CHECKS = 256;

    final double[] entries;
    private final FrontTree tree;
    private final Progress progress;

    Triangle(FrontTree tree, Progress progress) {
        this.tree = tree;
        this.progress = progress;
        entries = new double[tree.firstEntry[tree.count]];
    }

    /** Passes each place's value on to the later ones. */
    void forward(double[] placed) {
        double[] local = new double[tree.largestFront];
        for (int first = 0; first < tree.count; first += FRONTS_BETWEEN_CHECKS) {
            progress.checkCancelled();
            forward(first, Math.min(tree.count, first + FRONTS_BETWEEN_CHECKS), placed, local);
        }
    }

    /** Adds to each place's value those of the later ones. */
    void backward(double[] placed) {
        double[] local = new double[tree.largestFront];
        for (int end = tree.count; end > 0; end -= FRONTS_BETWEEN_CHECKS) {
            progress.checkCancelled();
            backward(Math.max(0, end - FRONTS_BETWEEN_CHECKS), end, placed, local);
        }
    }

    private void forward(int firstFront, int endFront, double[] placed, double[] local) {
        for (int front = firstFront; front < endFront; front++) {
            int size = load(front, placed, local);
            int entry = tree.firstEntry[front];
            for (int pivot = 0; pivot < tree.width(front); pivot++) {
                placed[tree.firstPivot[front] + pivot] = local[pivot];
                spread(entry, local, pivot, size);
                entry += size - pivot - 1;
            }
            storeBorder(front, local, placed);
        }
    }

    private void backward(int firstFront, int endFront, double[] placed, double[] local) {
        for (int front = endFront - 1; front >= firstFront; front--) {
            int size = load(front, placed, local);
            int entry = tree.firstEntry[front + 1];
            for (int pivot = tree.width(front) - 1; pivot >= 0; pivot--) {
                entry -= size - pivot - 1;
                collect(entry, local, pivot, size);
                placed[tree.firstPivot[front] + pivot] = local[pivot];
            }
        }
    }

    /** Copies the front's pivots and border into adjacent slots, and returns their number. */
    private int load(int front, double[] placed, double[] local) {
        int slot = tree.width(front);
        System.arraycopy(placed, tree.firstPivot[front], local, 0, slot);
        for (int at = tree.firstBorder[front]; at < tree.firstBorder[front + 1]; at++) {
            local[slot++] = placed[tree.border[at]];
        }
        return slot;
    }

    private void storeBorder(int front, double[] local, double[] placed) {
        int slot = tree.width(front);
        for (int at = tree.firstBorder[front]; at < tree.firstBorder[front + 1]; at++) {
            placed[tree.border[at]] = local[slot++];
        }
    }

    private void spread(int entry, double[] local, int pivot, int size) {
        double value = local[pivot];
        for (int slot = pivot + 1, at = entry; slot < size; slot++) {
            local[slot] += value * entries[at++];
        }
    }

    private void collect(int entry, double[] local, int pivot, int size) {
        double sum = local[pivot];
        for (int slot = pivot + 1, at = entry; slot < size; slot++) {
            sum += entries[at++] * local[slot];
        }
        local[pivot] = sum;
    }
}
