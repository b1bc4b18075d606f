package org.sojourn.internal.optimize.capacity;

import java.util.Arrays;
import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.optimize.Proposals;
import org.sojourn.internal.routing.Costs;
import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Metric;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Measure;
import org.sojourn.result.Proposal;

/** Assigns capacities to the traffic of fixed routes (Wong and Lam 3.2). */
public final class CapacityOptimizer {
    private static final Figure TOTAL_PRICE = Figure.of("total_price", "Total price", Measure.NUMBER);
    private static final Figure LATENCY_BOUND = Figure.of("latency_bound", "Lower bound on latency", Measure.TIME);
    private static final Figure PRICE_BOUND = Figure.of("price_bound", "Lower bound on price", Measure.NUMBER);

    private CapacityOptimizer() {}

    public static Proposal optimize(Network network, Settings settings, Progress progress) {
        Proposals.checkSettings(settings);
        Defaults.refuseBoth(settings, Setting.BUDGET, Setting.MAX_LATENCY);
        if (!settings.has(Setting.BUDGET) && !settings.has(Setting.MAX_LATENCY)) {
            throw new InputException(
                    "Capacity assignment needs a goal. Give a budget (--budget) or a mean latency (--max-latency).");
        }
        Scenario scenario = Scenario.of(new Topology(network, false), settings, progress);
        Needs needs = new Needs(scenario, progress);
        Plan plan = settings.has(Setting.CAPACITIES)
                ? Plan.fromCatalogue(needs, network, settings, progress)
                : Plan.continuous(needs, settings, progress);
        double[] capacities = new double[network.linkCount()];
        for (int i = 0; i < plan.capacities.length; i++) {
            for (int link : needs.purchases().get(i).links()) {
                capacities[link] = plan.capacities[i];
            }
        }
        Analyzer after = new Analyzer(withCapacities(scenario, capacities, progress), progress);
        after.draft()
                .summary()
                .put(TOTAL_PRICE, plan.price)
                .put(Proposals.GAP, plan.gap)
                .put(settings.has(Setting.BUDGET) ? LATENCY_BOUND : PRICE_BOUND, plan.lowerBound);
        addRemarks(scenario, capacities, after.draft());
        return Proposals.of(Proposal.Change.CAPACITIES, new Analyzer(scenario, progress), after, settings);
    }

    /** Keeps the routes: a metric that follows the capacities is frozen as costs. */
    static Scenario withCapacities(Scenario scenario, double[] capacities, Progress progress) {
        Network network = scenario.network().with(LinkProperty.CAPACITY, capacities);
        Settings settings = scenario.settings();
        if (routesFollowCapacities(settings)) {
            double[] costs = Arrays.stream(Costs.of(scenario.topology(), Metric.INVERSE_CAPACITY)
                            .lengths())
                    .map(cost -> Double.isFinite(cost) ? cost : Double.NaN)
                    .toArray();
            network = network.with(LinkProperty.COST, costs);
            settings = settings.with(Setting.METRIC, Metric.COST);
        }
        return scenario.changed(new Topology(network, false), settings, progress);
    }

    private static boolean routesFollowCapacities(Settings settings) {
        return settings.get(Setting.METRIC) == Metric.INVERSE_CAPACITY
                && settings.find(Setting.ROUTING).orElse(Routing.WEIGHTS) != Routing.WEIGHTS;
    }

    private static void addRemarks(Scenario scenario, double[] capacities, ResultDraft draft) {
        Settings settings = scenario.settings();
        long unused =
                Arrays.stream(capacities).filter(capacity -> capacity == 0).count();
        if (unused > 0) {
            draft.notes()
                    .add("No traffic crosses " + Words.count(unused, "link")
                            + ", which get capacity 0: out of service.");
        }
        if (settings.has(Setting.CAPACITIES) && scenario.network().has(LinkProperty.PRICE)) {
            draft.notes().add("Prices are the catalogue's, for each direction. The links' own prices play no part.");
        }
        if (scenario.network().has(LinkProperty.BUFFER)) {
            draft.approximations()
                    .add("The capacities, and their bound, were found as if buffers were unlimited. The"
                            + " figures are those of these capacities with the real buffers.");
        }
        if (scenario.demands().hasPriorities() && !scenario.topology().loss().isZero()) {
            draft.approximations()
                    .add("The capacities, and their bound, were found without the priorities, which move"
                            + " the mean a little where packets are lost.");
        }
        if (routesFollowCapacities(settings)) {
            draft.warnings()
                    .add("The routes are those of the old capacities, kept as link costs. Analyse the proposal by"
                            + " cost: by inverse capacity it would be routed otherwise.");
        }
        if (settings.get(Setting.DEMANDS).equals(Demands.gravity())) {
            draft.warnings()
                    .add("The gravity demands are those of the network as given. Analysed afresh, they would follow"
                            + " the new capacities; gravity by a node column does not.");
        }
    }
}
