package org.sojourn.internal.packets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.model.Progress;

/**
 * All chains in one table, from which a packet draws its route. The draws depend on the packet's key alone, so a route
 * need not be stored to be followed again. A state's ways to end are arcs like the others, without a link.
 */
public final class Walks {
    /** The bytes that each of the routes, the tallies and the packets of a run may take. */
    public static final long MEMORY_SHARE = Runtime.getRuntime().maxMemory() / 4;

    // In place of a link.
    private static final int DELIVERED = -1;
    private static final int DROPPED = -2;
    private static final int TRAPPED = -3;

    private static final long BYTES_PER_SENDER = 64;

    private final int[] node;
    private final int[] firstArc;
    private final int[] link;
    private final int[] next;
    private final double[] cumulative;
    private final double[] loss;
    private final SenderTable senders;
    private int states;
    private int arcs;

    private Walks(Scenario scenario, Survival survival, List<List<Flow>> sets, Progress progress) {
        int stateCount = 0;
        int arcCount = 0;
        int senderCount = 0;
        for (List<Flow> flows : sets) {
            for (Flow flow : flows) {
                stateCount += flow.chain().states();
                arcCount += flow.chain().arcs() + endings(flow.chain());
                senderCount += flow.senders().count();
            }
        }
        node = new int[stateCount];
        firstArc = new int[stateCount + 1];
        link = new int[arcCount];
        next = new int[arcCount];
        cumulative = new double[arcCount];
        loss = scenario.topology().loss().toArray(scenario.topology().links());
        senders = new SenderTable(senderCount);
        for (int set = 0; set < sets.size(); set++) {
            for (Flow flow : sets.get(set)) {
                progress.checkCancelled();
                add(set, flow, new ChainSolver(flow.chain(), survival, progress));
            }
        }
    }

    /** Returns how many nodes a packet visits on average, traps aside. */
    public static double meanVisits(Topology topology, Traffic traffic) {
        return IntStream.range(0, topology.nodes())
                        .mapToDouble(traffic::node)
                        .filter(Double::isFinite)
                        .sum()
                / traffic.entering();
    }

    /**
     * Returns the walks of a scenario's demands and of its focus; nothing if they take more than their share of memory.
     *
     * @param survival the losses that tell a trap from a loop that drains
     */
    public static Optional<Walks> of(Scenario scenario, Survival survival, Progress progress) {
        List<Flows> sets = new ArrayList<>(FocusProbes.of(scenario));
        sets.add(0, scenario.flows());
        AtomicLong room = new AtomicLong(Math.min(MEMORY_SHARE, 16L * Integer.MAX_VALUE));
        List<List<Flow>> lists = new ArrayList<>();
        for (Flows flows : sets) {
            if (room.addAndGet(-BYTES_PER_SENDER * flows.demands().pairs()) < 0) {
                return Optional.empty();
            }
            // Each chain is held twice while it is copied.
            flows.run(
                    "Routing",
                    progress,
                    () -> flow -> room.addAndGet(-2 * flow.chain().bytes()));
            if (room.get() < 0) {
                return Optional.empty();
            }
            lists.add(flows.toList(progress));
        }
        return Optional.of(new Walks(scenario, survival, lists, progress));
    }

    /** Returns whether so many demands may fit at all, which is known before they are routed. */
    public static boolean mayFit(long pairs) {
        return BYTES_PER_SENDER * pairs <= MEMORY_SHARE;
    }

    private static int endings(Chain chain) {
        int count = 0;
        for (int state = 0; state < chain.states(); state++) {
            count += (chain.deliver(state) > 0 ? 1 : 0) + (chain.drop(state) > 0 ? 1 : 0);
        }
        return count;
    }

    private void add(int set, Flow flow, ChainSolver traps) {
        Chain chain = flow.chain();
        int first = states;
        for (int state = 0; state < chain.states(); state++) {
            if (traps.trap(state) >= 0) {
                addArc(TRAPPED, 0, 1);
            } else {
                addArc(DELIVERED, 0, chain.deliver(state));
                addArc(DROPPED, 0, chain.drop(state));
                for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                    addArc(chain.link(arc), first + chain.head(arc), chain.share(arc));
                }
            }
            node[states++] = chain.node(state);
            firstArc[states] = arcs;
        }
        for (int sender = 0; sender < flow.senders().count(); sender++) {
            senders.add(set, flow.senders(), sender, first + chain.entry(sender));
        }
    }

    private void addArc(int overLink, int toState, double share) {
        if (share > 0) {
            link[arcs] = overLink;
            next[arcs] = toState;
            cumulative[arcs] = share + (arcs > firstArc[states] ? cumulative[arcs - 1] : 0);
            arcs++;
        }
    }

    public SenderTable senders() {
        return senders;
    }

    /**
     * Follows the route that a key gives, as if no queue refused the packet.
     *
     * @param crossing is given each link in turn, one that loses the packet included, and returns whether to go on
     * @return whether the packet was followed all the way, and delivered
     */
    public boolean replay(int sender, long key, IntPredicate crossing) {
        return replay(sender, key, true, crossing);
    }

    /** Follows the same route as if no link lost the packet either. */
    public boolean replayWithoutLoss(int sender, long key, IntPredicate crossing) {
        return replay(sender, key, false, crossing);
    }

    /** Returns whether all of a sender's packets take the same route, of which a loop is none. */
    public boolean hasOneRoute(int sender) {
        int state = senders.state(sender);
        for (int hops = 0; hops < states && firstArc[state + 1] - firstArc[state] == 1; hops++) {
            if (link[firstArc[state]] < 0) {
                return true;
            }
            state = next[firstArc[state]];
        }
        return false;
    }

    private boolean replay(int sender, long key, boolean lossy, IntPredicate crossing) {
        int state = senders.state(sender);
        for (int hops = 0; ; hops++) {
            int arc = choose(state, key, hops);
            if (link[arc] < 0) {
                return fate(arc) == Fate.DELIVERED;
            }
            if (!crossing.test(link[arc]) || (lossy && isLost(link[arc], key, hops))) {
                return false;
            }
            state = next[arc];
        }
    }

    int node(int state) {
        return node[state];
    }

    int choose(int state, long key, int hops) {
        int low = firstArc[state];
        int high = firstArc[state + 1] - 1;
        if (low == high) {
            return low;
        }
        double draw = RandomStream.uniformAt(key, 2L * hops);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] <= draw) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    boolean isLost(int onLink, long key, int hops) {
        return loss[onLink] > 0 && RandomStream.uniformAt(key, 2L * hops + 1) < loss[onLink];
    }

    /** Returns an arc's link; below 0 if it ends the trip. */
    int link(int arc) {
        return link[arc];
    }

    int next(int arc) {
        return next[arc];
    }

    Fate fate(int arc) {
        return link[arc] == DELIVERED ? Fate.DELIVERED : link[arc] == DROPPED ? Fate.DROPPED : Fate.TRAPPED;
    }
}
