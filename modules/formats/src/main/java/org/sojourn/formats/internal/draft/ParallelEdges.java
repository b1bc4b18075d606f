package org.sojourn.formats.internal.draft;

import java.util.Arrays;
import org.sojourn.formats.internal.table.GraphTables;

/** Numbers the edges that join the same two nodes. Two one-way edges in opposite directions are not parallel. */
public final class ParallelEdges {
    private final int[] ranks;

    public ParallelEdges(GraphTables graph) {
        ranks = new int[graph.edgeCount()];
        // Chains of the edges at each node, where that is the lower of their ends.
        int[] first = new int[graph.nodeCount()];
        int[] next = new int[ranks.length];
        Arrays.fill(first, -1);
        for (int edge = ranks.length - 1; edge >= 0; edge--) {
            int lower = Math.min(graph.source(edge), graph.target(edge));
            next[edge] = first[lower];
            first[lower] = edge;
        }
        // The next free rank towards each higher end, and back from it. A two-way edge takes one in both.
        int[] out = new int[first.length];
        int[] back = new int[first.length];
        int[] countedFor = new int[first.length];
        for (int lower = 0; lower < first.length; lower++) {
            for (int edge = first[lower]; edge >= 0; edge = next[edge]) {
                int higher = Math.max(graph.source(edge), graph.target(edge));
                if (countedFor[higher] != lower) {
                    countedFor[higher] = lower;
                    out[higher] = 0;
                    back[higher] = 0;
                }
                if (graph.isDirected(edge)) {
                    int[] free = graph.source(edge) == lower ? out : back;
                    ranks[edge] = free[higher]++;
                } else {
                    ranks[edge] = Math.max(out[higher], back[higher]);
                    out[higher] = ranks[edge] + 1;
                    back[higher] = ranks[edge] + 1;
                }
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
