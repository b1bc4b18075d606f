package org.sojourn.internal.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Network;

/** Where packets go astray: traps, and dead ends short of the destination. All are counted and the first few kept. */
public final class RouteFaults {
    private static final int KEPT = 3;

    private final List<Fault> traps = new ArrayList<>();
    private final List<Fault> deadEnds = new ArrayList<>();
    private long trapCount;
    private long deadEndCount;

    void inspect(ChainSolver solver, double[] visits, int destination) {
        if (solver.losesNothing()) {
            return;
        }
        Chain chain = solver.chain();
        Map<Integer, IntList> trapNodes = new LinkedHashMap<>();
        for (int state = 0; state < chain.states(); state++) {
            if (solver.trap(state) >= 0) {
                trapNodes
                        .computeIfAbsent(solver.trap(state), trap -> new IntList())
                        .add(chain.node(state));
            } else if (chain.drop(state) == 1 && visits[state] > 0 && deadEndCount++ < KEPT) {
                deadEnds.add(new Fault(destination, new int[] {chain.node(state)}));
            }
        }
        for (IntList nodes : trapNodes.values()) {
            if (trapCount++ < KEPT) {
                traps.add(new Fault(
                        destination, Arrays.stream(nodes.toArray()).sorted().toArray()));
            }
        }
    }

    void addAll(RouteFaults other) {
        other.traps.stream().limit(KEPT - (long) traps.size()).forEach(traps::add);
        other.deadEnds.stream().limit(KEPT - (long) deadEnds.size()).forEach(deadEnds::add);
        trapCount += other.trapCount;
        deadEndCount += other.deadEndCount;
    }

    /** Describes the traps, if there are any. */
    public Optional<String> describeTraps(Network network) {
        return describe(network, traps, trapCount)
                .map(places -> Words.count(trapCount, "trap")
                        + " (a loop with no exit and no loss): " + places
                        + ". What enters one counts as lost, and its traffic"
                        + " has no steady state. Give the loop an exit or a way out.");
    }

    /** Describes the dead ends as holes in fixed routes, if there are any. */
    public Optional<String> describeHoles(Network network) {
        return describe(network, deadEnds, deadEndCount)
                .map(places -> "The routes have "
                        + Words.count(deadEndCount, "hole") + ", where packets have no way on and are lost: at "
                        + places
                        + ". Add the missing routes, or bring their links into service.");
    }

    private static Optional<String> describe(Network network, List<Fault> faults, long count) {
        String places = faults.stream().map(fault -> fault.describe(network)).collect(Collectors.joining("; "));
        return count == 0 ? Optional.empty() : Optional.of(places + (count > faults.size() ? "; and more" : ""));
    }

    private static final class Fault {
        private final int destination;
        private final int[] nodes;

        Fault(int destination, int[] nodes) {
            this.destination = destination;
            this.nodes = nodes;
        }

        String describe(Network network) {
            return Words.some(nodes, network::describeNode)
                    + (destination == Senders.NO_DESTINATION
                            ? ""
                            : " for packets to " + network.describeNode(destination));
        }
    }
}
