package org.sojourn.internal.solve;

import java.util.Arrays;

/** The states joined to each state of a block by an arc in either direction, each named once. */
final class Neighbours {
    final int size;
    final int[] first;
    final int[] state;

    Neighbours(Block block, Incoming incoming) {
        size = block.size;
        first = new int[size + 1];
        state = new int[2 * block.arcs()];
        int[] listedFor = new int[size];
        Arrays.fill(listedFor, -1);
        for (int own = 0; own < size; own++) {
            int end = append(own, block.firstArc, block.head, listedFor, first[own]);
            first[own + 1] = append(own, incoming.first, incoming.tail, listedFor, end);
        }
    }

    int count(int own) {
        return first[own + 1] - first[own];
    }

    private int append(int own, int[] firstArc, int[] otherEnd, int[] listedFor, int from) {
        int end = from;
        for (int arc = firstArc[own]; arc < firstArc[own + 1]; arc++) {
            int other = otherEnd[arc];
            if (listedFor[other] != own) {
                listedFor[other] = own;
                state[end++] = other;
            }
        }
        return end;
    }
}
