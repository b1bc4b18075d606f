package org.sojourn.internal.routing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;

/** A step of a fixed route, resolved to the links that can carry it. */
final class Step {
    private final int next;
    private final int[] links;

    private Step(int next, int[] links) {
        this.next = next;
        this.links = links;
    }

    /**
     * Finds the links from one node to another, all or the one with an id.
     *
     * @throws InputException if there is no such link, even out of service
     */
    static Step of(Topology topology, int from, int next, Optional<String> edgeId, Supplier<String> place) {
        Network network = topology.network();
        int[] between = topology.outgoing()
                .of(from)
                .filter(link -> topology.target(link) == next)
                .toArray();
        int[] named = Arrays.stream(between)
                .filter(link -> edgeId.isEmpty() || edgeId.get().equals(network.edgeId(link)))
                .toArray();
        if (named.length == 0) {
            String ends = " from " + network.describeNode(from) + " to " + network.describeNode(next);
            throw new InputException(place.get()
                    + (between.length == 0
                            ? ": there is no link" + ends + ". Correct the route, or add the link."
                            : ": no link" + ends + " has the id " + Words.quote(edgeId.orElseThrow()) + ". Use one of: "
                                    + Words.some(between, network::edgeId) + "."));
        }
        return new Step(next, named);
    }

    int next() {
        return next;
    }

    /** Returns whether all its links are out of service, so that packets sent this way are dropped. */
    boolean isCut(Topology topology) {
        return inService(topology) == 0;
    }

    private int inService(Topology topology) {
        int count = 0;
        for (int link : links) {
            count += topology.inService(link) ? 1 : 0;
        }
        return count;
    }

    /** Adds arcs to a chain's latest state that split a share evenly over the links in service. */
    void addArcs(Topology topology, Chain chain, int toState, double share) {
        int usable = inService(topology);
        for (int link : links) {
            if (topology.inService(link)) {
                chain.addArc(toState, link, share / usable);
            }
        }
    }
}
