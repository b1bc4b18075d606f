package org.sojourn.internal.routing;

import java.util.Arrays;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;

/** Dijkstra's search towards a destination. One instance serves many searches, on one thread. */
public final class Distances {
    private static final int ABSENT = -1;

    private final Topology topology;
    private final Adjacency incoming;
    private final double[] distance;
    private final int[] nextLink;
    private final int[] order;
    private final int[] heap;
    private final int[] position;
    private int heapSize;
    private int reached;

    public Distances(Topology topology) {
        this.topology = topology;
        incoming = topology.incoming();
        distance = new double[topology.nodes()];
        nextLink = new int[topology.nodes()];
        order = new int[topology.nodes()];
        heap = new int[topology.nodes()];
        position = new int[topology.nodes()];
    }

    /** Finds every node's distance to a destination. Lengths are 0 or more, and infinite for links not to be used. */
    public void search(int destination, double[] length) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(position, ABSENT);
        reached = 0;
        lower(destination, 0, ABSENT);
        while (heapSize > 0) {
            int node = pop();
            order[reached++] = node;
            for (int i = incoming.first(node); i < incoming.end(node); i++) {
                int link = incoming.link(i);
                int from = topology.source(link);
                double through = distance[node] + length[link];
                if (through < distance[from]) {
                    lower(from, through, link);
                }
            }
        }
    }

    /** Returns a node's distance: infinite if it has no way to the destination. */
    public double distance(int node) {
        return distance[node];
    }

    /** Returns the first link of one shortest path from a node that was reached; -1 at the destination. */
    public int nextLink(int node) {
        return nextLink[node];
    }

    /** Returns how many nodes have a way to the destination, itself included. */
    public int reached() {
        return reached;
    }

    /** Returns the nodes that were reached, nearest first. */
    public int nearest(int rank) {
        return order[rank];
    }

    private void lower(int node, double to, int link) {
        distance[node] = to;
        nextLink[node] = link;
        int slot = position[node] == ABSENT ? heapSize++ : position[node];
        while (slot > 0 && distance[heap[(slot - 1) / 2]] > to) {
            place(heap[(slot - 1) / 2], slot);
            slot = (slot - 1) / 2;
        }
        place(node, slot);
    }

    private int pop() {
        int top = heap[0];
        int last = heap[--heapSize];
        int slot = 0;
        for (int child = 1; child < heapSize; child = 2 * slot + 1) {
            if (child + 1 < heapSize && distance[heap[child + 1]] < distance[heap[child]]) {
                child++;
            }
            if (distance[heap[child]] >= distance[last]) {
                break;
            }
            place(heap[child], slot);
            slot = child;
        }
        place(last, slot);
        return top;
    }

    private void place(int node, int slot) {
        heap[slot] = node;
        position[node] = slot;
    }
}
