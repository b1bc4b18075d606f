package org.sojourn.internal.optimize.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.optimize.Proposals;
import org.sojourn.internal.routing.Distances;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/** Every demand's paths and the rates that they put on the resources. */
final class Assignment {
    private final Resources resources;
    private final Topology topology;
    private final Map<Integer, List<Commodity>> byDestination = new TreeMap<>();
    private final double[] rate;
    private final Distances distances;

    /** Starts with every demand that can be delivered on its fastest path through the empty network. */
    Assignment(Scenario scenario, Resources resources, Progress progress) {
        this.resources = resources;
        topology = scenario.topology();
        rate = new double[resources.count()];
        distances = new Distances(topology);
        for (int group = 0; group < scenario.demands().groups(); group++) {
            Senders senders = scenario.demands().group(group);
            List<Commodity> commodities =
                    byDestination.computeIfAbsent(senders.destination(), key -> new ArrayList<>());
            for (int sender = 0; sender < senders.count(); sender++) {
                commodities.add(new Commodity(senders.source(sender), senders.rate(sender) * scenario.scale()));
            }
        }
        double[] idle = new double[rate.length];
        Arrays.setAll(idle, resource -> resources.delay(resource, 0));
        offerCheapestPaths(idle, progress);
        byDestination.values().forEach(commodities -> commodities.removeIf(commodity -> commodity.paths.isEmpty()));
        recount();
    }

    Resources resources() {
        return resources;
    }

    Map<Integer, List<Commodity>> byDestination() {
        return byDestination;
    }

    Stream<Commodity> commodities() {
        return byDestination.values().stream().flatMap(List::stream);
    }

    /** Returns the packets per second at each resource, which whoever moves traffic keeps up. */
    double[] rates() {
        return rate;
    }

    /** Adds the rates up afresh, so that rounding does not build up. */
    void recount() {
        Arrays.fill(rate, 0);
        commodities().flatMap(commodity -> commodity.paths.stream()).forEach(path -> {
            for (int resource : path.resources) {
                rate[resource] += path.rate;
            }
        });
    }

    double largestUtilization() {
        return IntStream.range(0, rate.length)
                .mapToDouble(r -> rate[r] / resources.capacity(r))
                .max()
                .orElse(0);
    }

    /** Returns the sum over all packets of their delay, per second. */
    double totalDelay() {
        return IntStream.range(0, rate.length)
                .mapToDouble(r -> rate[r] * resources.delay(r, rate[r]))
                .sum();
    }

    /** Returns each link's price together with that of the node that it leads to. */
    double[] lengths(double[] price) {
        double[] length = new double[topology.links()];
        Arrays.setAll(
                length,
                link -> topology.inService(link) && topology.loss().get(link) < 1
                        ? price[link] + price[resources.ofNode(topology.target(link))]
                        : Double.POSITIVE_INFINITY);
        return length;
    }

    /** Gives each demand its cheapest path to choose from, and returns what all traffic would pay on those. */
    double offerCheapestPaths(double[] price, Progress progress) {
        double[] length = lengths(price);
        double least = 0;
        double bytes = 0;
        for (Map.Entry<Integer, List<Commodity>> destination : byDestination.entrySet()) {
            progress.checkCancelled();
            distances.search(destination.getKey(), length);
            for (Commodity commodity : destination.getValue()) {
                double distance = distances.distance(commodity.source);
                if (distance < Double.POSITIVE_INFINITY) {
                    least += commodity.rate * (distance + price[resources.ofNode(commodity.source)]);
                    commodity.paths.removeIf(known -> known.rate == 0);
                    progress.checkCancelled();
                    int[] path = cheapestPath(commodity.source);
                    commodity.offer(path);
                    bytes += (double) Integer.BYTES * path.length * commodity.paths.size();
                    Proposals.checkPaths(bytes);
                }
            }
        }
        return least;
    }

    private int[] cheapestPath(int source) {
        IntList path = new IntList();
        for (int node = source; ; node = topology.target(distances.nextLink(node))) {
            if (resources.takesTime(resources.ofNode(node))) {
                path.add(resources.ofNode(node));
            }
            if (distances.nextLink(node) < 0) {
                return path.toArray();
            }
            path.add(distances.nextLink(node));
        }
    }
}
