package org.sojourn.plugin.internal.layout.geometry;

import org.sojourn.internal.routing.Distances;
import org.sojourn.internal.topology.Topology;

/** A connected part of a drawing, with its nodes numbered from 0 and a link each way for every span. */
final class Part {
    /** The drawing's number for each node. */
    final int[] members;

    final Topology topology;
    final double[] lengths;
    private final Distances distances;

    Part(int[] members, Topology topology, double[] lengths) {
        this.members = members;
        this.topology = topology;
        this.lengths = lengths;
        distances = new Distances(topology);
    }

    int size() {
        return members.length;
    }

    /** Returns the shortest paths to a node. They hold until the next call. */
    Distances pathsTo(int node) {
        distances.search(node, lengths);
        return distances;
    }
}
