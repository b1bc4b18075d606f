package org.sojourn.internal.refine;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Setting;

/** How much work refining a network gets, and whether that is enough. Sizes alone decide, never the clock. */
final class Scope {
    private static final long MOST_DEMANDS = 250_000;
    private static final int MOST_PRIORITIES = 8;
    private static final int MOST_ELEMENTS = 200_000;
    private static final long LEAST_STEPS = 1_500_000;
    /** So few queues run faster, and need the time: their errors do not average out along a route. */
    private static final long FEW_QUEUES = 16;
    /** The plain analysis takes longer with more demands, and so may the runs. */
    private static final long STEPS_PER_DEMAND = 4;

    private static final long LEAST_STEPS_PER_QUEUE = 200;
    /** The hops that summing all routes may take: where it can choose, and at most. */
    private static final double USUAL_HOPS = 400_000;

    private static final double MOST_HOPS = 40_000_000;
    private static final int FEWEST_ROUTES = 2;
    private static final int MOST_ROUTES = 256;

    private final SteadyState state;
    private final Scenario scenario;
    private final Topology topology;
    private final Traffic offered;
    private final long senders;
    private final double visits;
    private final long queues;

    Scope(SteadyState state) {
        this.state = state;
        offered = state.scenario().offered();
        scenario = state.scenario();
        topology = state.topology();
        senders = (scenario.demands().pairs() > 0 ? scenario.demands().pairs() : topology.nodes())
                + (scenario.settings().has(Setting.FOCUS) ? 2L * topology.nodes() : 0);
        visits = Walks.meanVisits(topology, state.traffic());
        queues = IntStream.range(0, topology.links())
                        .filter(link -> state.linkUtilization(link) > 0)
                        .count()
                + IntStream.range(0, topology.nodes())
                        .filter(node -> state.nodeUtilization(node) > 0)
                        .count();
    }

    static boolean fitsDemands(Scenario scenario) {
        return scenario.demands().pairs() <= MOST_DEMANDS && !scenario.demands().isSampled();
    }

    /** Returns why the network cannot be refined, as the rest of a sentence and a cure. */
    Optional<String> obstacle() {
        if (!fitsDemands(scenario)) {
            return Optional.of(
                    Words.count(scenario.demands().pairs(), "demand") + " are too many. List those that matter.");
        }
        if (queues * LEAST_STEPS_PER_QUEUE > steps() || topology.nodes() + topology.links() > MOST_ELEMENTS) {
            return Optional.of("the network is too large for a short run to measure its " + Words.count(queues, "queue")
                    + ". Simulate instead.");
        }
        if (senders * visits * FEWEST_ROUTES > MOST_HOPS || visits * LEAST_STEPS_PER_QUEUE > steps()) {
            return Optional.of("trips of " + Words.number(visits) + " nodes are too long. Simulate instead.");
        }
        if (scenario.settings().get(Setting.NO_REVISIT) && state.traffic().hasLoops()) {
            return Optional.of("walks without a revisit are too rare to measure. Simulate instead.");
        }
        if (IntStream.range(0, topology.links()).anyMatch(this::drainsLoop)) {
            return Optional.of("a loop with no exit keeps its buffers full. Give it an exit, or simulate instead.");
        }
        if (Stays.prioritiesOf(scenario).length > MOST_PRIORITIES) {
            return Optional.of(
                    "the demands have more than " + MOST_PRIORITIES + " different priorities. Simulate instead.");
        }
        return Optional.empty();
    }

    private boolean drainsLoop(int link) {
        return Double.isFinite(state.traffic().link(link)) && Double.isInfinite(offered.link(link));
    }

    /** Returns the nodes that the packets of each run pass in all. */
    long steps() {
        return (queues <= FEW_QUEUES ? 2 * LEAST_STEPS : LEAST_STEPS) + STEPS_PER_DEMAND * senders;
    }

    int routesPerSender() {
        return (int) Math.max(FEWEST_ROUTES, Math.min(MOST_ROUTES, USUAL_HOPS / (senders * visits)));
    }
}
