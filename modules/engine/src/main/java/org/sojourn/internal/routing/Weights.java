package org.sojourn.internal.routing;

import java.util.BitSet;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;

/** Routing weights, normalised per node. */
public final class Weights {
    /** Keeps a sum of huge weights finite. As a power of two it scales without rounding. */
    private static final double SHRINK = 0x1p-32;

    private final Topology topology;
    private final Network network;

    /** Each node's sum of weights, shrunk where it would overflow. */
    private final double[] total;

    private final BitSet overflowing = new BitSet();

    public Weights(Topology topology) {
        this.topology = topology;
        network = topology.network();
        total = new double[topology.nodes()];
        for (int node = 0; node < total.length; node++) {
            total[node] = sum(node, 1);
            if (Double.isInfinite(total[node])) {
                overflowing.set(node);
                total[node] = sum(node, SHRINK);
            }
        }
    }

    private double sum(int node, double factor) {
        Adjacency out = topology.outgoing();
        double sum = 0;
        for (int i = out.first(node); i < out.end(node); i++) {
            sum += factor * weight(out.link(i));
        }
        return sum;
    }

    private double weight(int link) {
        return topology.inService(link) ? network.value(LinkProperty.WEIGHT, link) : 0;
    }

    Topology topology() {
        return topology;
    }

    /** Returns the chance of leaving at a node: 1 where it has no usable way out. */
    public double exit(int node) {
        return total[node] == 0 ? 1 : network.value(NodeProperty.EXIT, node);
    }

    /** Returns the chance that a packet at a link's source takes it. */
    public double probability(int link) {
        int node = topology.source(link);
        return (1 - exit(node)) * share(node, link);
    }

    /** Returns the chance that a packet which goes on from a node takes one of its links. */
    double share(int node, int link) {
        double weight = overflowing.get(node) ? SHRINK * weight(link) : weight(link);
        return weight == 0 ? 0 : weight / total[node];
    }
}
