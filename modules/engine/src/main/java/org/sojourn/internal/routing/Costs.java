package org.sojourn.internal.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Metric;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;

/** Each link's length under a metric, with what shortest-path routers share. */
public final class Costs {
    private final Topology topology;
    private final double[] cost;
    private final int @Nullable [] freeComponent;

    private int @Nullable [] preference;

    /** Takes a length for each link: infinite for one that cannot be used. */
    public Costs(Topology topology, double[] cost) {
        this.topology = topology;
        this.cost = cost;

        freeComponent = Arrays.stream(cost).anyMatch(length -> length == 0) ? freeComponents(topology, cost) : null;
    }

    public static Costs of(Topology topology, Metric metric) {
        IntToDoubleFunction length = length(topology, metric);
        double[] cost = new double[topology.links()];
        Arrays.setAll(cost, link -> topology.inService(link) ? length.applyAsDouble(link) : Double.POSITIVE_INFINITY);
        return new Costs(topology, cost);
    }

    private static IntToDoubleFunction length(Topology topology, Metric metric) {
        switch (metric) {
            case HOPS:
                return link -> 1;
            case DELAY:
                return link -> topology.linkDelay().get(link) + topology.nodeDelay(topology.target(link));
            case INVERSE_CAPACITY:
                double fastest = IntStream.range(0, topology.links())
                        .filter(topology::hasQueue)
                        .mapToDouble(topology::capacity)
                        .max()
                        .orElse(1);
                return link -> topology.hasQueue(link) ? fastest / topology.capacity(link) : 1;
            default:
                return link -> topology.network().value(LinkProperty.COST, link);
        }
    }

    private static int[] freeComponents(Topology topology, double[] cost) {
        Chain free = new Chain(topology.nodes(), 0);
        for (int node = 0; node < topology.nodes(); node++) {
            free.addState(node, 0, 0);
            topology.outgoing()
                    .of(node)
                    .filter(link -> cost[link] == 0)
                    .forEach(link -> free.addArc(topology.target(link), link, 1));
        }
        return free.components(Progress.NONE);
    }

    /** Returns a maker of the fastest routers for these lengths. They split evenly or take the preferred way on. */
    public Supplier<Router> routers(boolean splits) {
        UsableLinks even = UsableLinks.of(topology, cost).orElse(null);
        if (even == null) {
            return () -> new ShortestRouter(this, splits);
        }
        int[] ranks = splits ? null : preference();
        WholeLinks whole = WholeLinks.of(topology, cost, ranks).orElse(null);
        return () ->
                whole == null ? new BucketRouter(even, ranks) : new BatchRouter(whole, new BucketRouter(even, ranks));
    }

    public Topology topology() {
        return topology;
    }

    public double[] lengths() {
        return cost;
    }

    boolean hasFreeLinks() {
        return freeComponent != null;
    }

    /** Returns whether a link lies on a loop of links that cost nothing. */
    boolean inFreeLoop(int link) {
        return freeComponent != null
                && cost[link] == 0
                && freeComponent[topology.source(link)] == freeComponent[topology.target(link)];
    }

    /** Ranks each node's links for breaking ties, by their content alone, so that a file's order plays no part. */
    synchronized int[] preference() {
        if (preference == null) {
            Network network = topology.network();
            Comparator<Integer> order = Comparator.<Integer, String>comparing(
                            link -> network.nodeId(network.target(link)))
                    .thenComparingDouble(link -> -topology.capacity(link))
                    .thenComparingDouble(topology.linkDelay()::get)
                    .thenComparingDouble(topology.loss()::get)
                    .thenComparingDouble(link -> -topology.buffer(link))
                    .thenComparingDouble(topology::linkDelaySd)
                    .thenComparing(network::edgeId);
            int[] rank = new int[topology.links()];
            for (int node = 0; node < topology.nodes(); node++) {
                List<Integer> links =
                        topology.outgoing().of(node).boxed().sorted(order).collect(Collectors.toList());
                for (int i = 0; i < links.size(); i++) {
                    rank[links.get(i)] = i;
                }
            }
            preference = rank;
        }
        return preference;
    }
}
