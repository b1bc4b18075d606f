package org.sojourn.internal.routing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Pruning;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.IntList;

/** Shortest paths: an even split over all of a node's links that lie on one, or the preferred link alone. */
public final class ShortestRouter implements Router {
    /** Path lengths within this factor differ only by rounding. */
    static final double TIED = 1 + 1e-12;

    private final Costs costs;
    private final Topology topology;
    private final double[] length;
    private final int @Nullable [] preference;
    private final Distances distances;
    private final Chain chain;
    private final int[] state;
    private final int[] hops;
    private final IntList chosen = new IntList();

    public ShortestRouter(Costs costs, boolean splits) {
        this.costs = costs;
        topology = costs.topology();
        length = costs.lengths();
        preference = splits ? null : costs.preference();
        distances = new Distances(topology);
        chain = new Chain(topology.nodes(), topology.nodes());
        state = new int[topology.nodes()];
        hops = new int[costs.hasFreeLinks() ? topology.nodes() : 0];
    }

    @Override
    public Chain route(Senders senders) {
        distances.search(senders.destination(), length);
        Arrays.fill(state, -1);
        for (int rank = 0; rank < distances.reached(); rank++) {
            state[distances.nearest(rank)] = rank;
        }
        if (!costs.hasFreeLinks()) {
            return build(senders, link -> state[topology.target(link)] < state[topology.source(link)]);
        }
        // The search's order among nodes at one distance depends on the file's, so hops decide inside free loops.
        countHops(senders.destination());
        Chain generous = build(senders, link -> !costs.inFreeLoop(link) || savesHops(link));
        return generous.isAcyclic() ? generous : build(senders, this::savesHops);
    }

    private Chain build(Senders senders, IntPredicate makesProgress) {
        chain.clear();
        chain.addState(senders.destination(), 1, 0);
        for (int rank = 1; rank < distances.reached(); rank++) {
            int node = distances.nearest(rank);
            choose(node, makesProgress);
            chain.addState(node, 0, 0);
            for (int i = 0; i < chosen.size(); i++) {
                chain.addArc(state[topology.target(chosen.get(i))], chosen.get(i), 1.0 / chosen.size());
            }
        }
        chain.addEntries(senders, state);
        return Pruning.of(chain);
    }

    private void choose(int node, IntPredicate makesProgress) {
        chosen.clear();
        Adjacency out = topology.outgoing();
        for (int i = out.first(node); i < out.end(node); i++) {
            int link = out.link(i);
            if (!isTight(link, node) || !makesProgress.test(link)) {
                continue;
            }
            if (preference == null || chosen.size() == 0) {
                chosen.add(link);
            } else if (preference[link] < preference[chosen.get(0)]) {
                chosen.clear();
                chosen.add(link);
            }
        }
    }

    private boolean isTight(int link, int source) {
        return length[link] + distances.distance(topology.target(link)) <= distances.distance(source) * TIED;
    }

    private boolean savesHops(int link) {
        return hops[topology.target(link)] < hops[topology.source(link)];
    }

    /** Finds the fewest hops of any shortest path from each node. */
    private void countHops(int destination) {
        Arrays.fill(hops, -1);
        hops[destination] = 0;
        IntList queue = new IntList();
        queue.add(destination);
        Adjacency incoming = topology.incoming();
        for (int next = 0; next < queue.size(); next++) {
            int node = queue.get(next);
            for (int i = incoming.first(node); i < incoming.end(node); i++) {
                int from = topology.source(incoming.link(i));
                if (hops[from] < 0 && state[from] >= 0 && isTight(incoming.link(i), from)) {
                    hops[from] = hops[node] + 1;
                    queue.add(from);
                }
            }
        }
    }
}
