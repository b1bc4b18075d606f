package org.sojourn.formats.internal.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.internal.work.IntList;

/** Which nodes a graph joins, whatever the direction. */
public final class Neighbours {
    private final int[] starts;
    private final int[] others;

    public Neighbours(GraphTables graph) {
        starts = new int[graph.nodeCount() + 1];
        others = new int[2 * graph.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            starts[graph.source(edge)]++;
            starts[graph.target(edge)]++;
        }
        for (int node = 1; node < starts.length; node++) {
            starts[node] += starts[node - 1];
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            others[--starts[graph.source(edge)]] = graph.target(edge);
            others[--starts[graph.target(edge)]] = graph.source(edge);
        }
    }

    int nodeCount() {
        return starts.length - 1;
    }

    int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    int get(int node, int index) {
        return others[starts[node] + index];
    }

    /** Returns the nodes of each connected part. */
    public List<int[]> components() {
        List<int[]> parts = new ArrayList<>();
        int[] hops = unreached();
        for (int node = 0; node < hops.length; node++) {
            if (hops[node] < 0) {
                parts.add(spread(new int[] {node}, hops));
            }
        }
        return parts;
    }

    /** Returns -1 for every node. */
    int[] unreached() {
        int[] hops = new int[nodeCount()];
        Arrays.fill(hops, -1);
        return hops;
    }

    /** Searches breadth first through the nodes whose hops are -1, sets those, and returns the nodes in that order. */
    int[] spread(int[] origins, int[] hops) {
        IntList queue = new IntList();
        for (int origin : origins) {
            hops[origin] = 0;
            queue.add(origin);
        }
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.get(head);
            for (int i = starts[node]; i < starts[node + 1]; i++) {
                if (hops[others[i]] < 0) {
                    hops[others[i]] = hops[node] + 1;
                    queue.add(others[i]);
                }
            }
        }
        return queue.toArray();
    }
}
