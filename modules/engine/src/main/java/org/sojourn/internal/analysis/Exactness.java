package org.sojourn.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Lengths;
import org.sojourn.model.Setting;

/** Finds the reasons why the formulas are not exact for a network's own model. */
final class Exactness {
    private Exactness() {}

    static List<String> reasons(SteadyState state) {
        Scenario scenario = state.scenario();
        Topology topology = state.topology();
        List<String> reasons = new ArrayList<>();
        boolean buffered = topology.hasLinkQueues()
                && IntStream.range(0, topology.links())
                        .anyMatch(link -> usesQueue(state, link) && Double.isFinite(topology.buffer(link)));
        if (scenario.demands().hasPriorities() && topology.hasLinkQueues()) {
            reasons.add("Priorities: theory gives each class's mean wait on unlimited links. Jitter"
                    + (buffered ? ", percentiles and waits in buffers" : " and percentiles")
                    + " scale the first-come wait by the same ratio. Nodes serve in order of arrival.");
        }
        if (!state.traffic().hasQueuesInSeries()) {
            return reasons;
        }
        boolean linksQueue = IntStream.range(0, topology.links()).anyMatch(link -> usesQueue(state, link));
        boolean exponential = scenario.packetSize().isExponential();
        if (linksQueue
                && scenario.settings().get(Setting.LENGTHS) == Lengths.KEPT
                && scenario.packetSize().variance() > 0) {
            reasons.add("Lengths kept: waits at successive links are taken as independent of each other and of the"
                    + " packet's length.");
        }
        if ((linksQueue && !exponential) || buffered) {
            reasons.add("Arrivals at each queue are taken as Poisson, though "
                    + (buffered ? "buffers" : "links with these packet sizes") + " smooth what they pass on.");
        }
        if (state.traffic().hasLoops()) {
            reasons.add("Feedback: packets can return to a queue, and jitter and percentiles take their"
                    + " visits as independent.");
        } else if (canOvertake(state)) {
            reasons.add("Overtaking: jitter and percentiles take the stays at successive queues as independent, which"
                    + " is exact only where no packet can pass another.");
        }
        return reasons;
    }

    private static boolean usesQueue(SteadyState state, int link) {
        return state.topology().hasQueue(link) && state.traffic().link(link) > 0;
    }

    /** Packets keep their order if the links in use form no ring, delays are fixed and each node has one server. */
    private static boolean canOvertake(SteadyState state) {
        Topology topology = state.topology();
        int[] root = IntStream.range(0, topology.nodes()).toArray();
        Set<List<Integer>> used = new HashSet<>();
        for (int link = 0; link < topology.links(); link++) {
            int from = topology.source(link);
            int to = topology.target(link);
            if (state.traffic().link(link) == 0) {
                continue;
            }
            boolean parallel = !used.add(List.of(from, to));
            boolean closesRing = !used.contains(List.of(to, from)) && find(root, from) == find(root, to);
            if (parallel
                    || closesRing
                    || topology.linkDelaySd(link) > 0
                    || reorders(topology, from)
                    || reorders(topology, to)) {
                return true;
            }
            root[find(root, from)] = find(root, to);
        }
        return false;
    }

    private static boolean reorders(Topology topology, int node) {
        return topology.servers(node) > 1 || topology.nodeDelaySd(node) > 0;
    }

    private static int find(int[] root, int start) {
        int node = start;
        while (root[node] != node) {
            root[node] = root[root[node]];
            node = root[node];
        }
        return node;
    }
}
