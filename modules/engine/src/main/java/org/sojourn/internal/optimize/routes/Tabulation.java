package org.sojourn.internal.optimize.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.routing.Distances;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Network;
import org.sojourn.model.NextHop;
import org.sojourn.model.Progress;
import org.sojourn.model.Routes;

/** Turns the paths of an assignment into routing tables per destination, with the same rates on every link. */
final class Tabulation {
    /** Up to this many pairs of nodes the tables are complete, so that they serve other demands too. */
    private static final long COMPLETE_UP_TO = 100_000;

    private final Topology topology;
    private final Network network;
    private final double[] length;
    private final Distances distances;
    private final double[] rate;
    private final List<NextHop> rows = new ArrayList<>();

    private Tabulation(Topology topology, double[] length) {
        this.topology = topology;
        this.length = length;
        network = topology.network();
        distances = new Distances(topology);
        rate = new double[topology.links()];
    }

    /** A node that carries nothing for a destination sends along the cheapest path at these prices. */
    static Routes of(Assignment assignment, double[] price, Progress progress) {
        Topology topology = assignment.resources().topology();
        Tabulation tables = new Tabulation(topology, assignment.lengths(price));
        boolean complete = (long) topology.nodes() * topology.nodes() <= COMPLETE_UP_TO;
        for (int destination = 0; destination < topology.nodes(); destination++) {
            progress.checkCancelled();
            List<Commodity> commodities = assignment.byDestination().getOrDefault(destination, List.of());
            if (complete || !commodities.isEmpty()) {
                tables.add(
                        destination,
                        commodities,
                        complete
                                ? IntStream.range(0, topology.nodes())
                                : commodities.stream().mapToInt(commodity -> commodity.source));
            }
        }
        return Routes.ofTable(tables.rows);
    }

    private void add(int destination, List<Commodity> commodities, IntStream sources) {
        Arrays.fill(rate, 0);
        commodities.stream()
                .flatMap(commodity -> commodity.paths.stream())
                .forEach(path -> Arrays.stream(path.resources)
                        .filter(resource -> resource < rate.length)
                        .forEach(link -> rate[link] += path.rate));
        cancelCycles();
        distances.search(destination, length);
        sources.filter(source -> distances.distance(source) < Double.POSITIVE_INFINITY)
                .forEach(source -> {
                    for (int node = source;
                            node != destination && leaving(node) == 0;
                            node = topology.target(distances.nextLink(node))) {
                        rate[distances.nextLink(node)] = 1;
                    }
                });
        for (int node = 0; node < topology.nodes(); node++) {
            double total = leaving(node);
            topology.outgoing()
                    .of(node)
                    .filter(link -> rate[link] > 0)
                    .forEach(link -> addRow(link, destination, rate[link] / total));
        }
    }

    private double leaving(int node) {
        return topology.outgoing().of(node).mapToDouble(link -> rate[link]).sum();
    }

    private void addRow(int link, int destination, double share) {
        int from = topology.source(link);
        int to = topology.target(link);
        NextHop row = NextHop.of(network.nodeId(from), network.nodeId(destination), network.nodeId(to))
                .withShare(share);
        boolean hasParallel =
                topology.outgoing().of(from).anyMatch(other -> other != link && topology.target(other) == to);
        rows.add(hasParallel ? row.withLink(network.edgeId(link)) : row);
    }

    /** Paths from different sources can close a loop between them. Taking it out only lowers rates. */
    private void cancelCycles() {
        Adjacency out = topology.outgoing();
        int[] cursor = new int[topology.nodes()];
        Arrays.setAll(cursor, out::first);
        int[] path = new int[topology.nodes()];
        int[] depthOf = new int[topology.nodes()];
        Arrays.fill(depthOf, -1);
        for (int root = 0; root < topology.nodes(); root++) {
            path[0] = root;
            depthOf[root] = 0;
            for (int depth = 0; depth >= 0; ) {
                int node = path[depth];
                if (cursor[node] == out.end(node)) {
                    depthOf[path[depth--]] = -1;
                    continue;
                }
                int link = out.link(cursor[node]);
                int next = topology.target(link);
                if (rate[link] == 0 || cursor[next] == out.end(next)) {
                    cursor[node]++;
                } else if (depthOf[next] < 0) {
                    path[++depth] = next;
                    depthOf[next] = depth;
                } else {
                    int[] cycle = Arrays.stream(path, depthOf[next], depth + 1)
                            .map(on -> out.link(cursor[on]))
                            .toArray();
                    double least = Arrays.stream(cycle)
                            .mapToDouble(on -> rate[on])
                            .min()
                            .orElseThrow();
                    Arrays.stream(cycle).forEach(on -> rate[on] -= least);
                    while (depth > depthOf[next]) {
                        depthOf[path[depth--]] = -1;
                    }
                }
            }
        }
    }
}
