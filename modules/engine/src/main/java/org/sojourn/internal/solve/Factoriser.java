package org.sojourn.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;

/**
 * Computes the factors front by front. Subtrees run side by side, and the rows of the largest fronts are shared out.
 * Every sum is taken in a fixed order, so the factors do not depend on the number of threads.
 */
final class Factoriser {
    private static final int SUBTREES = 64;
    private static final int SHARED_FRONTS = 12;
    private static final double LEAST_TASK = 2e6;
    private static final double[] TAKEN = {};

    /** The visits to each pivot from later places, and the chances of going from it to them. */
    final Triangle toPivot;

    final Triangle fromPivot;
    final double[] pivots;

    private final Block block;
    private final Incoming incoming;
    private final FrontTree tree;
    private final Progress progress;

    /** What each front leaves among its border, with a leak after each row, until its parent takes it in. */
    private final double[][] remainder;

    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    private final double subtreeLimit;
    private final double frontLimit;

    Factoriser(Block block, Incoming incoming, FrontTree tree, Progress progress) {
        this.block = block;
        this.incoming = incoming;
        this.tree = tree;
        this.progress = progress;
        // Claiming so much fresh memory takes long enough to share.
        Triangle[] both = new Triangle[2];
        Method.forEach(both.length, tree.firstEntry[tree.count], index -> both[index] = new Triangle(tree, progress));
        toPivot = both[0];
        fromPivot = both[1];
        pivots = new double[block.size];
        remainder = new double[tree.count][];
        subtreeLimit = Math.max(LEAST_TASK, tree.productsBefore[tree.count] / SUBTREES);
        frontLimit = Math.max(10 * LEAST_TASK, tree.productsBefore[tree.count] / SHARED_FRONTS);
    }

    void run() {
        // A shared front counts one child too many, so that it and its ancestors wait for the last loop.
        AtomicIntegerArray awaited = new AtomicIntegerArray(tree.count);
        List<Integer> starts = new ArrayList<>();
        List<Integer> upper = new ArrayList<>();
        for (int front = tree.count - 1; front >= 0; front--) {
            if (tree.parent[front] < tree.count) {
                awaited.incrementAndGet(tree.parent[front]);
            }
            if (isShared(front)) {
                awaited.incrementAndGet(front);
                upper.add(front);
            } else if (tree.subtreeProducts(front) > subtreeLimit && tree.firstBelow[front] < front) {
                upper.add(front);
            } else {
                starts.add(front);
                front = tree.firstBelow[front];
            }
        }
        Parallel.run(starts.size(), task -> climbFrom(starts.get(task), awaited));
        upper.sort(Comparator.naturalOrder());
        Worker worker = worker();
        for (int front : upper) {
            if (awaited.get(front) > 0) {
                worker.eliminate(front, isShared(front));
            }
        }
    }

    private boolean isShared(int front) {
        return tree.productsBefore[front + 1] - tree.productsBefore[front] > frontLimit;
    }

    /** Eliminates a subtree, then each ancestor for which it was the last to be awaited. */
    private void climbFrom(int top, AtomicIntegerArray awaited) {
        Worker worker = worker();
        for (int front = tree.firstBelow[top]; front <= top; front++) {
            worker.eliminate(front, false);
        }
        int front = tree.parent[top];
        while (front < tree.count && awaited.decrementAndGet(front) == 0) {
            worker.eliminate(front, false);
            front = tree.parent[front];
        }
        idle.add(worker);
    }

    private Worker worker() {
        return Objects.requireNonNullElseGet(idle.poll(), Worker::new);
    }

    private final class Worker {
        private final Front dense = new Front(0, progress);

        /** The row and column that each place has in the front at hand. */
        private final int[] slotOf = new int[block.size];

        private final Buffers spent = new Buffers();

        private int[] childSlots = new int[0];

        void eliminate(int front, boolean onAllCores) {
            int width = tree.width(front);
            int size = width + tree.borderSize(front);
            assignSlots(front);
            dense.clear(size);
            for (int place = tree.firstPivot[front]; place < tree.firstPivot[front + 1]; place++) {
                addArcs(front, place, size);
            }
            for (int child = front - 1; child >= tree.firstBelow[front]; child = tree.firstBelow[child] - 1) {
                addRemainder(child, size);
            }
            dense.eliminate(width, pivots, tree.firstPivot[front], onAllCores);
            int entry = tree.firstEntry[front];
            for (int pivot = 0; pivot < width; pivot++) {
                entry = keepPivot(pivot, 1 / pivots[tree.firstPivot[front] + pivot], size, entry);
            }
            keepRemainder(front, width, size);
        }

        private void assignSlots(int front) {
            int slot = 0;
            for (int place = tree.firstPivot[front]; place < tree.firstPivot[front + 1]; place++) {
                slotOf[place] = slot++;
            }
            for (int at = tree.firstBorder[front]; at < tree.firstBorder[front + 1]; at++) {
                slotOf[tree.border[at]] = slot++;
            }
        }

        private void addArcs(int front, int place, int size) {
            int state = tree.state[place];
            int slot = slotOf[place];
            double[] row = dense.rows[slot];
            row[size] = block.leak[state];
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                int head = tree.place[block.head[arc]];
                if (head >= tree.firstPivot[front]) {
                    row[slotOf[head]] += block.probability[arc];
                }
            }
            for (int arc = incoming.first[state]; arc < incoming.first[state + 1]; arc++) {
                int tail = tree.place[incoming.tail[arc]];
                if (tail >= tree.firstPivot[front + 1]) {
                    dense.rows[slotOf[tail]][slot] += incoming.probability[arc];
                }
            }
        }

        private void addRemainder(int child, int size) {
            int count = tree.borderSize(child);
            if (childSlots.length <= count) {
                childSlots = new int[2 * count + 1];
            }
            for (int index = 0; index < count; index++) {
                childSlots[index] = slotOf[tree.border[tree.firstBorder[child] + index]];
            }
            childSlots[count] = size;
            for (int index = 0; index < count; index++) {
                addRow(remainder[child], index * (count + 1), count + 1, dense.rows[childSlots[index]]);
            }
            spent.giveBack(remainder[child]);
            remainder[child] = TAKEN;
        }

        private void addRow(double[] values, int from, int count, double[] row) {
            for (int index = 0; index < count; index++) {
                row[childSlots[index]] += values[from + index];
            }
        }

        private int keepPivot(int pivot, double visits, int size, int entry) {
            int later = size - pivot - 1;
            System.arraycopy(dense.rows[pivot], pivot + 1, fromPivot.entries, entry, later);
            for (int index = 0; index < later; index++) {
                toPivot.entries[entry + index] = visits * dense.rows[pivot + 1 + index][pivot];
            }
            return entry + later;
        }

        private void keepRemainder(int front, int width, int size) {
            int count = size - width;
            double[] values = spent.atLeast(count * (count + 1));
            for (int index = 0; index < count; index++) {
                System.arraycopy(dense.rows[width + index], width, values, index * (count + 1), count + 1);
            }
            remainder[front] = values;
        }
    }
}
