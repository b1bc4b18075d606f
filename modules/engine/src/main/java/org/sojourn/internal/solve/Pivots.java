package org.sojourn.internal.solve;

import java.util.Arrays;

/**
 * An elimination order as a tree of steps. Each step eliminates some states at once and hands what remains, its
 * border, to a later step. The states that no step names go into a last one, the root.
 */
final class Pivots {
    private static final int ROOT = -1;

    /** Handing an entry to a parent, and setting up a step, in multiplications. */
    private static final double HANDOVER_COST = 6;

    private static final double STEP_COST = 150;

    /** An entry of the factors is stored, and read in every solve. */
    private static final double ENTRY_COST = 40;

    /** For a pivot, its step; for a state that joined another, {@code −2 − other}; otherwise {@link #ROOT}. */
    private final int[] stepOf;

    private final int[] parent;
    private final int[] width;
    private final int[] border;
    private int count;

    Pivots(int size) {
        stepOf = new int[size];
        parent = new int[size + 1];
        width = new int[size + 1];
        border = new int[size + 1];
        Arrays.fill(stepOf, ROOT);
    }

    /** Starts a step that eliminates the pivot, which stands for so many states. */
    void add(int pivot, int states) {
        stepOf[pivot] = count;
        parent[count] = ROOT;
        width[count++] = states;
    }

    /** Counts more states into the newest step. */
    void widen(int states) {
        width[count - 1] += states;
    }

    void setBorder(int states) {
        border[count - 1] = states;
    }

    void setParent(int pivot, int laterPivot) {
        parent[stepOf[pivot]] = stepOf[laterPivot];
    }

    /** Eliminates the follower in the same step as the leader. */
    void join(int follower, int leader) {
        stepOf[follower] = -2 - leader;
    }

    /** Merges steps into their parents where that saves time, and numbers the rest so that subtrees are ranges. */
    FrontTree toTree(Block block, Incoming incoming) {
        boolean[] merged = new boolean[count];
        int[] subtree = new int[count + 1];
        for (int step = 0; step < count; step++) {
            int above = parent[step] == ROOT ? count : parent[step];
            parent[step] = above;
            merged[step] = above != count && isWorthMerging(step, above);
            if (merged[step]) {
                width[above] += width[step];
            } else {
                subtree[step]++;
            }
            subtree[above] += subtree[step];
        }
        int fronts = subtree[count] + 1;
        int[] frontOfStep = new int[count + 1];
        int[] parentFront = new int[fronts];
        int[] lastFree = new int[fronts];
        frontOfStep[count] = fronts - 1;
        parentFront[fronts - 1] = fronts;
        lastFree[fronts - 1] = fronts - 2;
        for (int step = count - 1; step >= 0; step--) {
            int above = frontOfStep[parent[step]];
            int front = merged[step] ? above : lastFree[above];
            frontOfStep[step] = front;
            if (!merged[step]) {
                parentFront[front] = above;
                lastFree[front] = front - 1;
                lastFree[above] -= subtree[step];
            }
        }
        int[] frontOf = new int[stepOf.length];
        for (int state = 0; state < frontOf.length; state++) {
            frontOf[state] = frontOfStep[findStep(state)];
        }
        return new FrontTree(block, incoming, new Groups(frontOf, frontOf.length, fronts), parentFront);
    }

    private boolean isWorthMerging(int step, int above) {
        double own = border[step];
        double widened = (double) width[above] + border[above];
        double padding = width[step] * (widened - own);
        return padding * (widened + own + width[step] + ENTRY_COST) <= HANDOVER_COST * own * own + STEP_COST;
    }

    private int findStep(int state) {
        int leader = state;
        while (stepOf[leader] < ROOT) {
            leader = -2 - stepOf[leader];
        }
        int step = stepOf[leader];
        for (int follower = state; follower != leader; ) {
            int next = -2 - stepOf[follower];
            stepOf[follower] = step;
            follower = next;
        }
        return step == ROOT ? count : step;
    }
}
