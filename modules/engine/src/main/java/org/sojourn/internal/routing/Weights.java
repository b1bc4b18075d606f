package org.sojourn.internal.routing;

import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.NodeProperty;

/** Routing weights, normalised per node. */
public final class Weights {
    private final Topology topology;
    private final double[] exit;
    private final double[] probability;

    public Weights(Topology topology) {
        this.topology = topology;
        exit = topology.network().values(NodeProperty.EXIT);
        probability = topology.network().values(LinkProperty.WEIGHT);
        for (int node = 0; node < topology.nodes(); node++) {
            normalise(node);
        }
    }

    private void normalise(int node) {
        Adjacency out = topology.outgoing();
        double largest = 0;
        for (int i = out.first(node); i < out.end(node); i++) {
            int link = out.link(i);
            probability[link] = topology.inService(link) ? probability[link] : 0;
            largest = Math.max(largest, probability[link]);
        }
        if (largest == 0) {
            exit[node] = 1;
            return;
        }
        // A power of two scales without rounding, and keeps the sum of huge weights finite.
        double unit = Math.scalb(1.0, -Math.getExponent(largest));
        double total = 0;
        for (int i = out.first(node); i < out.end(node); i++) {
            total += unit * probability[out.link(i)];
        }
        for (int i = out.first(node); i < out.end(node); i++) {
            probability[out.link(i)] = (1 - exit[node]) * (unit * probability[out.link(i)] / total);
        }
    }

    Topology topology() {
        return topology;
    }

    /** Returns the chance of leaving at a node: 1 where it has no usable way out. */
    public double exit(int node) {
        return exit[node];
    }

    /** Returns the chance that a packet at a link's source takes it. */
    public double probability(int link) {
        return probability[link];
    }
}
