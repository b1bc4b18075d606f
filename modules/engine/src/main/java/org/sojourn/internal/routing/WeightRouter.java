package org.sojourn.internal.routing;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Pruning;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Progress;

/** The free walk, and the walk that ends at its first visit to a destination. */
final class WeightRouter implements Router {
    private final Weights weights;
    private final Topology topology;
    private final boolean discardsAtTraps;

    /**
     * Creates the router.
     *
     * @param discardsAtTraps whether packets are dropped where they enter a trap. Demands between all pairs need that:
     *     else those that are sent from one component to another would make the traffic infinite everywhere
     */
    WeightRouter(Weights weights, boolean discardsAtTraps) {
        this.weights = weights;
        this.topology = weights.topology();
        this.discardsAtTraps = discardsAtTraps;
    }

    @Override
    public Chain route(Senders senders) {
        Chain chain = build(senders, node -> false);
        if (discardsAtTraps) {
            BitSet trapped = trapped(chain);
            chain = trapped.isEmpty() ? chain : build(senders, trapped::get);
        }
        return Pruning.of(chain);
    }

    private Chain build(Senders senders, IntPredicate discards) {
        Chain chain = new Chain(topology.nodes(), topology.links());
        for (int node = 0; node < topology.nodes(); node++) {
            if (node == senders.destination()) {
                chain.addState(node, 1, 0);
            } else if (discards.test(node)) {
                chain.addState(node, 0, 1);
            } else {
                addMoves(chain, node, senders.destination() == Senders.NO_DESTINATION);
            }
        }
        chain.addEntriesAtNodes(senders);
        return chain;
    }

    private void addMoves(Chain chain, int node, boolean exitDelivers) {
        double exit = weights.exit(node);
        chain.addState(node, exitDelivers ? exit : 0, exitDelivers ? 0 : exit);
        Adjacency out = topology.outgoing();
        for (int i = out.first(node), end = out.end(node); i < end; i++) {
            int link = out.link(i);
            double probability = (1 - exit) * weights.share(node, link);
            if (probability > 0) {
                chain.addArc(topology.target(link), link, probability);
            }
        }
    }

    /** Returns the states of the components that nothing leaves. */
    private BitSet trapped(Chain chain) {
        int[] component = chain.components(Progress.NONE);
        BitSet open = new BitSet();
        for (int state = 0; state < chain.states(); state++) {
            boolean leaves = chain.deliver(state) + chain.drop(state) > 0;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state) && !leaves; arc++) {
                leaves = component[chain.head(arc)] != component[state]
                        || topology.loss().get(chain.link(arc)) > 0;
            }
            if (leaves) {
                open.set(component[state]);
            }
        }
        BitSet trapped = new BitSet();
        IntStream.range(0, chain.states())
                .filter(state -> !open.get(component[state]))
                .forEach(trapped::set);
        return trapped;
    }
}
