package org.sojourn.internal.solve;

/** A block's arcs, grouped by the state they lead to. */
final class Incoming {
    final int[] first;
    final int[] tail;
    final double[] probability;

    Incoming(Block block) {
        first = Groups.starts(block.head, block.arcs(), block.size);
        tail = new int[block.arcs()];
        probability = new double[block.arcs()];
        int[] next = first.clone();
        for (int state = 0; state < block.size; state++) {
            place(block, state, next);
        }
    }

    private void place(Block block, int state, int[] next) {
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            int at = next[block.head[arc]]++;
            tail[at] = state;
            probability[at] = block.probability[arc];
        }
    }
}
