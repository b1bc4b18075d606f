package org.sojourn.internal.optimize.capacity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.pathsum.Crossings;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** What a scenario's traffic needs to have bought, and the part of its latency that no capacity lowers. */
final class Needs {
    /** A link whose packets are all lost further on still needs a stable queue, so it keeps a little weight. */
    private static final double LEAST_WEIGHT = 1e-9;

    private final List<Purchase> purchases;
    private final double fixedLatency;

    Needs(Scenario scenario, Progress progress) {
        Topology topology = scenario.topology();
        Traffic offered = scenario.offered();
        check(scenario);
        double[] crossings = new double[topology.links()];
        double perDelivered = scenario.scale() / offered.delivered();
        for (Lane lane : scenario.flows().run("Weighing links", progress, () -> new Lane(scenario, progress))) {
            Arrays.setAll(crossings, link -> crossings[link] + lane.delivered[link] * perDelivered);
        }
        Arrays.setAll(
                crossings, link -> Math.max(crossings[link], LEAST_WEIGHT * offered.link(link) / offered.entering()));
        purchases = groups(topology, scenario.settings().get(Setting.SYMMETRIC), progress).stream()
                .map(links -> {
                    progress.checkCancelled();
                    return new Purchase(links, scenario, crossings);
                })
                .filter(purchase -> purchase.need() > 0)
                .collect(Collectors.toList());
        fixedLatency = latencyWithoutLinkQueues(scenario, progress);
        if (purchases.isEmpty()) {
            throw new InputException(
                    "No traffic crosses a link, so there is no capacity to assign. Give demands between"
                            + " different nodes.");
        }
    }

    private static void check(Scenario scenario) {
        if (IntStream.range(0, scenario.topology().links())
                .anyMatch(link -> Double.isInfinite(scenario.offered().link(link)))) {
            throw new InputException("No capacity is enough for "
                    + scenario.offered()
                            .faults()
                            .describeTraps(scenario.network())
                            .orElse("a trap."));
        }
        if (scenario.offered().delivered() == 0) {
            throw new InputException("No traffic is delivered, so there is no capacity to assign. Give demands above 0"
                    + " between connected nodes.");
        }
    }

    private static double latencyWithoutLinkQueues(Scenario scenario, Progress progress) {
        Topology topology = scenario.topology();
        double[] unlimited = new double[topology.links()];
        // Links without traffic are left out, as in the proposal: a tie between parallel links could turn to them.
        Arrays.setAll(unlimited, link -> scenario.offered().link(link) > 0 ? Double.NaN : 0);
        Scenario bare = CapacityOptimizer.withCapacities(scenario, unlimited, progress);
        Trips trips = new Trips(new Delays(SteadyState.of(bare, progress)), bare.flows(), false, progress);
        double latency = trips.overall().totals().mean(Delays.DELAY, 0);
        if (!Double.isFinite(latency)) {
            throw new InputException(
                    "A node is overloaded, which no link's capacity can mend. Analyse the network to find"
                            + " it, and raise its service rate or lower the traffic.");
        }
        return latency;
    }

    /**
     * Under symmetry a link pairs with its edge's other direction, or else with a directed edge that runs against it.
     */
    private static List<int[]> groups(Topology topology, boolean symmetric, Progress progress) {
        Network network = topology.network();
        List<int[]> groups = new ArrayList<>();
        Map<List<Integer>, Deque<Integer>> unpaired = new LinkedHashMap<>();
        for (int link = 0; link < topology.links(); link++) {
            progress.checkCancelled();
            int from = topology.source(link);
            int to = topology.target(link);
            if (!symmetric || from == to) {
                groups.add(new int[] {link});
            } else if (network.opposite(link) > link) {
                groups.add(new int[] {link, link + 1});
            } else if (network.opposite(link) < 0) {
                Integer against = unpaired.getOrDefault(List.of(to, from), new ArrayDeque<>())
                        .poll();
                if (against == null) {
                    unpaired.computeIfAbsent(List.of(from, to), ends -> new ArrayDeque<>())
                            .add(link);
                } else {
                    groups.add(new int[] {against, link});
                }
            }
        }
        unpaired.values().forEach(links -> links.forEach(link -> groups.add(new int[] {link})));
        groups.replaceAll(
                links -> Arrays.stream(links).filter(topology::inService).toArray());
        groups.removeIf(links -> links.length == 0);
        return groups;
    }

    List<Purchase> purchases() {
        return purchases;
    }

    double fixedLatency() {
        return fixedLatency;
    }

    double sum(ToDoubleFunction<Purchase> part) {
        return purchases.stream().mapToDouble(part).sum();
    }

    private static final class Lane implements Consumer<Flow> {
        private final Scenario scenario;
        private final Progress progress;
        private final double[] delivered;

        Lane(Scenario scenario, Progress progress) {
            this.scenario = scenario;
            this.progress = progress;
            delivered = new double[scenario.topology().links()];
        }

        @Override
        public void accept(Flow flow) {
            new Crossings(flow, scenario.inherentLoss(), progress)
                    .ofAll((link, sent, arriving) -> delivered[link] += arriving);
        }
    }
}
