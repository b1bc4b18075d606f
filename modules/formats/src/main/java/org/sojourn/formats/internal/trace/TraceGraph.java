package org.sojourn.formats.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;

/**
 * Lays traces over each other. A link's weight is the number of traces that took it, and each origin sends one packet a
 * second for each of its traces, so that a free walk repeats what was observed.
 */
final class TraceGraph {
    private final Draft draft;
    private final GraphTables graph;
    private final Origins origins = new Origins();
    private final PathTree paths = new PathTree();
    /** The links from one answering node to the next: several where silent hops lie between. */
    private final List<int[]> stretches = new ArrayList<>();

    private final Map<List<Integer>, Integer> stretchByEnds = new HashMap<>();
    private final Column kinds;
    private final Column arrivals;
    private final Column weights;
    private final Map<Integer, Double> visits = new HashMap<>();
    private final Map<Integer, Double> endings = new HashMap<>();
    private int used;
    private int unanswered;
    private int silentNodes;

    TraceGraph(Draft draft) {
        this.draft = draft;
        graph = draft.graph();
        kinds = graph.nodes().column("hop_kind", "Kind of hop");
        arrivals = graph.nodes().column("arrival", "Arrival");
        weights = graph.edges().column("weight", "Weight");
        draft.setDirected(true);
    }

    void add(Trace trace) {
        if (trace.hops().isEmpty()) {
            unanswered++;
            return;
        }
        used++;
        String name = origins.of(trace);
        int origin = node(name, name, "origin");
        increase(arrivals, origin, 1);
        Set<List<Object>> timed = new HashSet<>();
        for (Route route : Route.through(trace)) {
            int node = origin;
            int path = PathTree.START;
            // A private address means one machine only behind the same public address, or at the same origin.
            String scope = name;
            for (Route.Stop stop : route.stops()) {
                boolean shared = Addresses.isPrivate(stop.address);
                String id = shared ? stop.address + " after " + scope : stop.address;
                scope = shared ? scope : stop.address;
                int next = node(id, trace.name(stop.address), shared ? "private" : "public");
                int stretch = stretch(node, next, stop);
                Arrays.stream(stretches.get(stretch)).forEach(link -> increase(weights, link, route.share()));
                path = paths.extend(path, stretch);
                if (timed.add(List.of(path, stop.hop))) {
                    paths.times(path).addAll(stop.times);
                }
                visits.merge(next, route.share(), Double::sum);
                node = next;
            }
            endings.merge(node, route.share(), Double::sum);
        }
    }

    private static void increase(Column column, int row, double amount) {
        column.set(row, amount + (column.isEmpty(row) ? 0 : column.number(row)));
    }

    private int node(String id, String label, String kind) {
        int node = graph.node(id);
        if (graph.label(node) == null || Addresses.isAddress(String.valueOf(graph.label(node)))) {
            graph.setLabel(node, label);
        }
        kinds.set(node, kind);
        return node;
    }

    /** A silent hop is known only by the answers on either side of it, so it never joins other paths. */
    private int stretch(int from, int to, Route.Stop stop) {
        boolean unknown = stop.followsUnknownStretch();
        return stretchByEnds.computeIfAbsent(List.of(from, to, unknown ? -1 : stop.silentBefore), ends -> {
            int[] links = new int[1 + (unknown ? 1 : stop.silentBefore)];
            int previous = from;
            for (int i = 0; i < links.length; i++) {
                int next = i == links.length - 1
                        ? to
                        : node(
                                "silent " + ++silentNodes,
                                unknown ? "* …" : "*",
                                unknown ? "unknown stretch" : "silent");
                links[i] = draft.link(graph.nodeId(previous), graph.nodeId(next), 0);
                previous = next;
            }
            stretches.add(links);
            return stretches.size() - 1;
        });
    }

    /** Fits the delays, and writes the account. */
    void finish() {
        Column exits = graph.nodes().column("exit", "Exit");
        endings.forEach((node, ended) -> exits.set(node, Math.min(1, ended / visits.getOrDefault(node, ended))));
        draft.note("The network is that of " + Wording.count(used, "trace") + ". A node is an interface, a weight the"
                + " number of traces that took the link, and packets enter and leave where the traces did.");
        draft.note(unanswered, "trace", "Left out: # in which no hop answered.");
        draft.note(
                silentNodes,
                "silent hop",
                "The nodes include #, labelled *. The delay across a silence is split" + " evenly over its links.");

        PathFit delays = PathFit.of(paths, stretches.size(), times -> times.typical() / 2);
        PathFit variances = PathFit.of(paths, stretches.size(), times -> times.variance() / 2);
        for (int stretch = 0; stretch < stretches.size(); stretch++) {
            int[] links = stretches.get(stretch);
            for (int link : links) {
                draft.setDelay(link, rounded(delays.value(stretch) / links.length));
                if (variances.observations() > 0) {
                    graph.edges()
                            .column("delay_sd", "Delay sd (ms)")
                            .set(link, rounded(Math.sqrt(variances.value(stretch) / links.length)));
                }
            }
        }
        draft.note(String.format(
                Locale.ROOT,
                "Link delays are estimates: half the round trip, fitted to %s together and"
                        + " never below 0. The fit misses a round trip by %.2f ms in the median and"
                        + " %.2f ms root mean square.",
                Wording.count(delays.observations(), "round-trip time"),
                2 * delays.medianMiss(),
                2 * delays.rootMeanSquareMiss()));
        draft.note(
                paths.falls(),
                "hop",
                "The round trip falls from one hop to the next at #, where subtraction would"
                        + " give a negative delay.");
        if (!delays.converged() || !variances.converged()) {
            draft.note("The fit stopped at its limit of steps before it had settled.");
        }
    }

    /** To the nanosecond: traces are timed to the microsecond at best. */
    private static double rounded(double milliseconds) {
        return Math.rint(milliseconds * 1e6) / 1e6;
    }
}
