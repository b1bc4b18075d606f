package org.sojourn.internal.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.internal.pathsum.PairRows;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Network;
import org.sojourn.model.Setting;

/** Says what needs attention in a result, and why it is approximate. */
final class Remarks {
    private static final double TRUSTED_ERROR = 1e-6;

    private Remarks() {}

    static void add(SteadyState state, Trips trips, ResultDraft draft) {
        Scenario scenario = state.scenario();
        draft.notes().addAll(scenario.notes());
        draft.warnings().addAll(scenario.warnings());
        addOverload(state, draft);
        state.traffic().faults().describeTraps(scenario.network()).ifPresent(draft.warnings()::add);
        if (scenario.settings().has(Setting.ROUTES)) {
            state.traffic().faults().describeHoles(scenario.network()).ifPresent(draft.warnings()::add);
        }
        addUndelivered(scenario, trips, draft);
        if (!(state.residual() <= TRUSTED_ERROR)) {
            draft.warnings()
                    .add("Traffic and losses did not settle: a queue's arrivals are still off by "
                            + Words.percent(Math.expm1(state.residual()))
                            + ". Take the figures behind full queues as rough.");
        }
        addSolverError(state.traffic().errorBound(), draft);
        addAccuracy(trips, draft);
        if (scenario.demands().isSampled()) {
            draft.approximations()
                    .add("All pairs would take too long by weights, so "
                            + scenario.demands().groups()
                            + " destinations were sampled with seed "
                            + scenario.settings().get(Setting.SEED) + ". Columns ending"
                            + " in _ci are half the width of a 95 % interval; those of delays"
                            + " take the queues' loads as known.");
        }
        draft.approximations().addAll(Exactness.reasons(state));
    }

    static void addAccuracy(Trips trips, ResultDraft draft) {
        addSolverError(trips.errorBound(), draft);
        if (trips.sampledWalks()) {
            draft.approximations()
                    .add("There are too many walks without a revisit to list, so they were sampled with seed "
                            + draft.settings().get(Setting.SEED)
                            + ". Columns ending in _ci are half the width of a 95 % interval.");
        }
        if (trips.thinlySampled() > 0) {
            draft.warnings()
                    .add("For " + Words.count(trips.thinlySampled(), "demand") + " too few sampled walks arrived"
                            + " without a revisit, so the figures and their intervals are rough"
                            + " or empty. Fewer demands get more walks each.");
        }
    }

    private static void addSolverError(double bound, ResultDraft draft) {
        if (!(bound <= TRUSTED_ERROR)) {
            draft.warnings()
                    .add("The equations are badly conditioned: figures may be off by up to " + Words.percent(bound)
                            + ".");
        }
    }

    private static void addOverload(SteadyState state, ResultDraft draft) {
        if (!state.topology().hasQueues()) {
            return;
        }
        Network network = state.topology().network();
        double headroom = draft.summary().get(Figure.HEADROOM).applyAsDouble(0);
        String cure = headroom > 0 ? " The traffic would fit below " + Words.atMost(headroom) + " times its size." : "";
        describeOverload(draft.links(), "link", network::describeLink)
                .ifPresent(text -> draft.warnings().add(text + cure));
        describeOverload(draft.nodes(), "node", network::describeNode)
                .ifPresent(text -> draft.warnings().add(text + cure));
    }

    private static Optional<String> describeOverload(TableDraft table, String noun, IntFunction<String> name) {
        IntToDoubleFunction load = table.get(Figure.DEMAND_UTILIZATION);
        int[] full = IntStream.range(0, table.rows())
                .filter(row -> Wait.overloads(load.applyAsDouble(row)))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -load.applyAsDouble(row)))
                .mapToInt(row -> row)
                .toArray();
        IntFunction<String> withLoad = row -> name.apply(row)
                + (Double.isFinite(load.applyAsDouble(row))
                        ? " at " + Words.percent(load.applyAsDouble(row))
                        : " in a trap");
        return full.length == 0
                ? Optional.empty()
                : Optional.of(
                        "Demand overloads " + Words.count(full.length, noun) + ": " + Words.some(full, withLoad) + ".");
    }

    private static void addUndelivered(Scenario scenario, Trips trips, ResultDraft draft) {
        if (trips.undeliveredPairs() == 0) {
            return;
        }
        PairRows pairs = trips.candidatesForWorst();
        Network network = scenario.network();
        String examples = IntStream.range(0, pairs.rows())
                .filter(row -> pairs.trips().totals().deliveredShare(row) == 0)
                .limit(3)
                .mapToObj(row ->
                        network.describeNode(pairs.source(row)) + " → " + network.describeNode(pairs.target(row)))
                .collect(Collectors.joining(", "));
        draft.warnings()
                .add("Nothing is delivered for "
                        + Words.count(
                                trips.undeliveredPairs(), scenario.demands().isSampled() ? "sampled demand" : "demand")
                        + (trips.undeliveredPairs() > 3 ? ", such as " : ": ")
                        + examples + ". Such packets count as lost.");
        if (scenario.followsWeights() && scenario.demands().isAllPairs()) {
            draft.notes()
                    .add("A packet that enters a closed part of the graph without its destination is dropped there.");
        }
    }
}
