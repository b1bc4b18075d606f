package org.sojourn.internal.optimize.fairness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.demand.ListedDemands;
import org.sojourn.internal.optimize.Proposals;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.PairRows;
import org.sojourn.internal.pathsum.TripTotals;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Goal;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.PairTable;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Measure;
import org.sojourn.result.Proposal;

/** Chooses each demand's time-dependent priority so as to minimise Wong and Lam's F (section 5). */
public final class FairnessOptimizer {
    private static final Figure FAIRNESS = Figure.of("fairness", "Unfairness F", Measure.NUMBER);
    private static final Figure FAIRNESS_BEFORE = Figure.of("fairness_before", "Unfairness F before", Measure.NUMBER);
    private static final Figure TARGET = Figure.of("target_latency", "Target latency", Measure.TIME);
    private static final long MOST_PAIRS = 100_000;
    private static final long WORK = 60_000_000;
    private static final int FEWEST_STEPS = 100;
    private static final int MOST_STEPS = 3000;

    /** Priorities stay within e to this power either side of 1: as good as strict, and still numbers to type. */
    private static final double LOG_RANGE = 12;

    private final Scenario scenario;
    private final PairRows pairs;
    private final double[] goal;
    private final Unfairness unfairness;

    private FairnessOptimizer(Scenario scenario, PairRows pairs) {
        this.scenario = scenario;
        this.pairs = pairs;
        TripTotals trips = pairs.trips().totals();
        goal = goals();
        unfairness = new Unfairness(perDemand(row -> pairs.rate(row) * trips.deliveredShare(row)), goal);
    }

    public static Proposal optimize(Network network, Settings settings, Progress progress) {
        Settings withPairs = settings.with(Setting.PAIRS, PairTable.AUTOMATIC);
        Scenario scenario = Proposals.ofPairs(network, withPairs, "Choosing priorities", MOST_PAIRS, progress);
        if (!scenario.topology().hasLinkQueues()) {
            throw new InputException(
                    "Priorities act on the queues of links, and no link has a capacity. Give capacities.");
        }

        Analyzer before = new Analyzer(scenario, progress);
        Trips trips = new Trips(before.delays(), scenario.flows(), true, progress);
        checkSteady(trips, before.draft());
        Analyzer after = new FairnessOptimizer(scenario, trips.pairs().orElseThrow()).solve(before, progress);
        return Proposals.of(Proposal.Change.PRIORITIES, before, after, settings);
    }

    private static void checkSteady(Trips trips, ResultDraft draft) {
        double latency = trips.overall().totals().mean(Delays.DELAY, 0);
        if (latency == Double.POSITIVE_INFINITY) {
            throw new InputException("The network is overloaded, and priorities only share out a finite wait. Scale the"
                    + " traffic below "
                    + Words.atMost(draft.summary().get(Figure.HEADROOM).applyAsDouble(0)) + " times its size.");
        }
        if (!(latency > 0
                && trips.overall().totals().mean(Delays.HOPS, 0) > 0
                && draft.summary().get(Figure.THROUGHPUT).applyAsDouble(0) > 0)) {
            throw new InputException("No traffic crosses the network, so there is no wait to share out. Give demands"
                    + " above 0 between connected nodes.");
        }
    }

    private Analyzer solve(Analyzer before, Progress progress) {
        Competition competition = new Competition(before.delays().state(), pairs, progress);
        // A light demand moves F little, so its coordinate is stretched to even out the curvature.
        double[] stretch = perDemand(row -> 1 / Math.sqrt(Math.max(1e-4, unfairness.weight(row) * pairs.rows())));
        Descent descent = new Descent(
                (point, gradient) -> {
                    double[] beta = priorities(point, stretch);
                    double value = competition.evaluate(beta, unfairness, gradient);
                    Arrays.setAll(
                            gradient, k -> gradient[k] * stretch[k] * (1 - Math.pow(Math.log(beta[k]) / LOG_RANGE, 2)));
                    return value;
                },
                new double[pairs.rows()]);
        boolean settled = descent.run(
                (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, WORK / (competition.size() + 1))), progress);
        double[] beta = priorities(descent.point(), stretch);
        boolean gains = competition.evaluate(beta, unfairness, new double[beta.length])
                <= unfairness.of(perDemand(row -> pairs.trips().totals().mean(Delays.DELAY, row)));
        Settings ranked = scenario.settings().with(Setting.DEMANDS, demands(gains ? beta : perDemand(pairs::priority)));
        Analyzer after = new Analyzer(Scenario.of(scenario.topology(), ranked, progress), progress);
        Traffic traffic = after.delays().state().scenario().offered();
        if (IntStream.range(0, scenario.topology().links())
                .anyMatch(link -> scenario.topology().hasQueue(link) && Double.isInfinite(traffic.link(link)))) {
            throw new InputException("Priorities cannot be chosen, for these demands walk into "
                    + traffic.faults().describeTraps(scenario.network()).orElse("a trap.")
                    + " Or route by shortest paths.");
        }
        double unfairBefore = addFigures(before.draft());
        addFigures(after.draft());
        after.draft().summary().put(FAIRNESS_BEFORE, unfairBefore);
        after.draft()
                .notes()
                .add("The priorities come from a local search from equal ones, which "
                        + (settled ? "came to rest." : "was still gaining slowly at its limit of steps.")
                        + " Only their ratios matter. They move waits between demands, not"
                        + " fixed delays, and keep the mean if nothing is lost.");
        return after;
    }

    private double[] priorities(double[] point, double[] stretch) {
        return perDemand(k -> Math.exp(LOG_RANGE * Math.tanh(point[k] * stretch[k] / LOG_RANGE)));
    }

    private double addFigures(ResultDraft draft) {
        TableDraft table = draft.pairs().orElseThrow();
        double[] latency = perDemand(table.get(Figure.LATENCY));
        table.put(TARGET, unfairness.targets(latency));
        double value = unfairness.of(latency);
        draft.summary().put(FAIRNESS, value);
        return value;
    }

    /** Demands of one pair that end with one priority would merge into one row, so they are set a hair apart. */
    private Demands demands(double[] beta) {
        Network network = scenario.network();
        Set<List<Number>> taken = new HashSet<>();
        List<Demand> list = new ArrayList<>();
        for (int row = 0; row < pairs.rows(); row++) {
            double priority = beta[row];
            while (!taken.add(List.of(pairs.source(row), pairs.target(row), priority))) {
                priority = Math.nextUp(priority);
            }
            Demand demand = Demand.packets(
                            network.nodeId(pairs.source(row)), network.nodeId(pairs.target(row)), pairs.rate(row))
                    .withPriority(priority);
            list.add(scenario.settings().get(Setting.GOAL) == Goal.GIVEN ? demand.withGoal(goal[row]) : demand);
        }
        return Demands.of(list);
    }

    private double[] goals() {
        switch (scenario.settings().get(Setting.GOAL)) {
            case EQUAL:
                return perDemand(row -> 1);
            case HOPS:
                return perDemand(row -> pairs.trips().totals().mean(Delays.HOPS, row));
            default:
                return givenGoals();
        }
    }

    private double[] givenGoals() {
        Network network = scenario.network();
        Map<List<Number>, Double> given = new HashMap<>();
        for (Demand demand : scenario.settings().get(Setting.DEMANDS).list()) {
            demand.goal().ifPresent(value -> given.putIfAbsent(ListedDemands.key(network, demand, "A demand"), value));
        }
        return perDemand(row -> Optional.ofNullable(
                        given.get(List.<Number>of(pairs.source(row), pairs.target(row), pairs.priority(row))))
                .orElseThrow(() -> new InputException("The demand " + network.describeNode(pairs.source(row)) + " → "
                        + network.describeNode(pairs.target(row)) + " has no goal. List the demands, each with a number"
                        + " above 0 in the goal's column.")));
    }

    private double[] perDemand(IntToDoubleFunction value) {
        return IntStream.range(0, pairs.rows()).mapToDouble(value).toArray();
    }
}
