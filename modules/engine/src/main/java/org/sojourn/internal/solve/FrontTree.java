package org.sojourn.internal.solve;

import java.util.Arrays;

/**
 * The shape of a multifrontal elimination. States are renumbered by the order of their elimination. Each front
 * eliminates a range of these places and touches a border of later ones. A front follows its whole subtree.
 */
final class FrontTree {
    final int count;

    /** The state at each place, and each state's place. */
    final int[] state;

    final int[] place;

    /** Front f eliminates the places from {@code firstPivot[f]} up to {@code firstPivot[f + 1]}. */
    final int[] firstPivot;

    /** Each front's parent; the root's is {@link #count}. */
    final int[] parent;

    /** The first front of each front's subtree. */
    final int[] firstBelow;

    final int[] firstBorder;
    int[] border;

    /** Where each front's part of a triangular factor starts. */
    final int[] firstEntry;

    /** The multiplications in all fronts before each. */
    final double[] productsBefore;

    int largestFront;
    private int borderEnd;

    FrontTree(Block block, Incoming incoming, Groups fronts, int[] parent) {
        this.parent = parent;
        count = parent.length;
        state = fronts.member;
        firstPivot = fronts.first;
        place = new int[block.size];
        for (int at = 0; at < block.size; at++) {
            place[state[at]] = at;
        }
        firstBelow = new int[count];
        firstBorder = new int[count + 1];
        firstEntry = new int[count + 1];
        productsBefore = new double[count + 1];
        border = new int[2 * block.size];
        int[] listedUpTo = new int[block.size];
        for (int front = 0; front < count; front++) {
            findBorder(front, block, incoming, listedUpTo);
        }
    }

    int width(int front) {
        return firstPivot[front + 1] - firstPivot[front];
    }

    int borderSize(int front) {
        return firstBorder[front + 1] - firstBorder[front];
    }

    double subtreeProducts(int front) {
        return productsBefore[front + 1] - productsBefore[firstBelow[front]];
    }

    private void findBorder(int front, Block block, Incoming incoming, int[] listedUpTo) {
        int end = firstPivot[front + 1];
        if (border.length - borderEnd < block.size - end) {
            border = Arrays.copyOf(border, borderEnd + borderEnd / 2 + block.size);
        }
        int child = front - 1;
        for (; child >= 0 && parent[child] == front; child = firstBelow[child] - 1) {
            for (int at = firstBorder[child]; at < firstBorder[child + 1]; at++) {
                list(border[at], end, listedUpTo);
            }
        }
        firstBelow[front] = child + 1;
        for (int pivot = firstPivot[front]; pivot < end; pivot++) {
            int own = state[pivot];
            for (int arc = block.firstArc[own]; arc < block.firstArc[own + 1]; arc++) {
                list(place[block.head[arc]], end, listedUpTo);
            }
            for (int arc = incoming.first[own]; arc < incoming.first[own + 1]; arc++) {
                list(place[incoming.tail[arc]], end, listedUpTo);
            }
        }
        firstBorder[front + 1] = borderEnd;
        largestFront = Math.max(largestFront, width(front) + borderSize(front));
        firstEntry[front + 1] = Math.addExact(firstEntry[front], (int) Budget.entries(width(front), borderSize(front)));
        productsBefore[front + 1] = productsBefore[front] + Budget.products(width(front), borderSize(front));
    }

    private void list(int other, int end, int[] listedUpTo) {
        if (other >= end && listedUpTo[other] != end) {
            listedUpTo[other] = end;
            border[borderEnd++] = other;
        }
    }
}
