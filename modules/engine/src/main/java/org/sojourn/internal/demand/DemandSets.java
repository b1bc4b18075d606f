package org.sojourn.internal.demand;

import java.util.Arrays;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.topology.Values;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;

/** Turns the user's demands into a {@link DemandSet}. */
public final class DemandSets {
    private DemandSets() {}

    public static DemandSet of(Topology topology, Demands demands, PacketSize size) {
        Network network = topology.network();
        switch (demands.kind()) {
            case LISTED:
                return ListedDemands.of(network, demands.list(), size);
            case TO_NODE:
                int destination = network.requireNode(demands.name().orElseThrow(), "The destination (--to)");
                return ListedDemands.fromEveryNode(destination, network.values(NodeProperty.ARRIVAL));
            case FREE_WALK:
                return ListedDemands.fromEveryNode(Senders.NO_DESTINATION, network.values(NodeProperty.ARRIVAL));
            default:
                return allPairs(topology, demands);
        }
    }

    private static DemandSet allPairs(Topology topology, Demands demands) {
        double[] masses = demands.kind() == Demands.Kind.UNIFORM
                ? Values.constant(1).toArray(topology.nodes())
                : demands.name().map(name -> column(topology.network(), name)).orElseGet(() -> attached(topology));
        long weighty = Arrays.stream(masses).filter(mass -> mass > 0).count();
        if (weighty < 2) {
            throw new InputException("The demands " + Words.quote(demands.toString()) + " need two nodes that send, and"
                    + " this graph has " + weighty + ". Add nodes and links, or list the demands.");
        }
        return AllPairs.of(masses);
    }

    private static double[] column(Network network, String name) {
        double[] masses = network.nodeColumn(name)
                .orElseThrow(() -> new InputException("Gravity demands: no node has a number in a column "
                        + Words.quote(name) + ". Name a numeric node column."));
        for (int node = 0; node < masses.length; node++) {
            if (masses[node] < 0) {
                throw new InputException("Gravity demands: the " + Words.quote(name) + " of node "
                        + network.describeNode(node) + " is " + Words.exact(masses[node]) + ". Give 0 or more.");
            }
        }
        return masses;
    }

    /** Returns the capacity attached to each node, or its degree where no link has a capacity. */
    private static double[] attached(Topology topology) {
        boolean byCapacity = topology.hasLinkQueues();
        double[] masses = new double[topology.nodes()];
        for (int link = 0; link < topology.links(); link++) {
            if (byCapacity ? topology.hasQueue(link) : topology.inService(link)) {
                double mass = byCapacity ? topology.capacity(link) : 1;
                masses[topology.source(link)] += mass;
                masses[topology.target(link)] += mass;
            }
        }
        return masses;
    }
}
