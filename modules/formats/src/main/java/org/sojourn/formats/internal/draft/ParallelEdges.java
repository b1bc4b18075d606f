package org.sojourn.formats.internal.draft;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.formats.internal.table.GraphTables;

/** Numbers the edges that join the same two nodes. Two one-way edges in opposite directions are not parallel. */
public final class ParallelEdges {
    private final int[] ranks;

    public ParallelEdges(GraphTables graph) {
        ranks = new int[graph.edgeCount()];
        // The next free rank from the lower row to the higher, and back. A two-way edge takes one in both.
        Map<Long, int[]> next = new HashMap<>();
        for (int edge = 0; edge < ranks.length; edge++) {
            int from = graph.source(edge);
            int to = graph.target(edge);
            long pair = (long) Math.min(from, to) * graph.nodeCount() + Math.max(from, to);
            int[] free = next.computeIfAbsent(pair, unused -> new int[2]);
            if (graph.isDirected(edge)) {
                ranks[edge] = free[from <= to ? 0 : 1]++;
            } else {
                ranks[edge] = Math.max(free[0], free[1]);
                Arrays.fill(free, ranks[edge] + 1);
            }
        }
    }

    /** Returns 0 for the first edge between its ends, 1 for the second, and so on. */
    public int rank(int edge) {
        return ranks[edge];
    }

    /** Counts the edges that are not the first between their ends. */
    public int extraCount() {
        return (int) Arrays.stream(ranks).filter(rank -> rank > 0).count();
    }
}
