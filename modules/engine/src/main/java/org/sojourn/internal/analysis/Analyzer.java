package org.sojourn.internal.analysis;

import java.util.Optional;
import org.sojourn.internal.law.Laws;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.refine.Refiner;
import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.BuiltResult;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.DelayLaw;
import org.sojourn.result.Trip;

/** Runs the formulas on a scenario. */
public final class Analyzer {
    private static final long MOST_DISTRIBUTIONS = 20_000_000;

    private final Delays delays;
    private final ResultDraft draft;

    /** Solves the scenario and fills a draft, to which an optimiser may add before {@link #build()}. */
    public Analyzer(Scenario scenario, Progress progress) {
        SteadyState state = SteadyState.of(scenario, progress);
        delays = new Delays(state);
        boolean everyPair = scenario.keepsPairs() || Refiner.needsEveryPair(scenario);
        Trips trips = new Trips(delays, scenario.flows(), everyPair, progress);
        progress.checkCancelled();
        draft = new ResultDraft(scenario.network(), scenario.settings());
        new Tables(delays, trips, draft).fill();
        Remarks.add(state, trips, draft);
        Focus.add(delays, draft, progress);
        Laws.addColumns(state, draft, progress);
        if (Refiner.apply(state, draft, progress)) {
            draft.approximations().removeAll(Exactness.reasons(state));
        }
    }

    public static Analysis analyze(Network network, Settings settings, Progress progress) {
        Topology topology = new Topology(network, true);
        checkDistributions(topology, settings);
        return new Analyzer(Scenario.of(topology, settings, progress), progress).build();
    }

    /** The laws judge their own cost from the routes. This spares a hopeless job the routing too. */
    private static void checkDistributions(Topology topology, Settings given) {
        if (given.get(Setting.PERCENTILES).isEmpty() && !given.has(Setting.DEADLINE)) {
            return;
        }
        Settings settings = Defaults.complete(topology, given, note -> {});
        long pairs = Defaults.impliedPairs(topology, settings);
        if (pairs > MOST_DISTRIBUTIONS && !Scenario.isTooSlowForAllNodes(topology, settings)) {
            throw new InputException("Percentiles and deadlines for " + Words.count(pairs, "pair")
                    + " would take hours. List the demands that matter, use --to, or leave them out.");
        }
    }

    public Delays delays() {
        return delays;
    }

    public ResultDraft draft() {
        return draft;
    }

    public Analysis build() {
        return new SolvedAnalysis(draft, delays);
    }

    private static final class SolvedAnalysis extends BuiltResult implements Analysis {
        private final Delays delays;

        SolvedAnalysis(ResultDraft draft, Delays delays) {
            super(draft);
            this.delays = delays;
        }

        @Override
        public Analysis scaled(double factor, Progress progress) {
            return new Analyzer(delays.state().scenario().scaled(factor), progress).build();
        }

        @Override
        public Trip trip(String source, String target, Progress progress) {
            return new ProbedTrip(
                    delays,
                    network().requireNode(source, "The trip's source"),
                    network().requireNode(target, "The trip's target"),
                    progress);
        }

        @Override
        public Optional<DelayLaw> delayLaw(Progress progress) {
            return Laws.ofNetwork(delays.state(), progress);
        }

        @Override
        public Optional<DelayLaw> delayLawFrom(String node, Progress progress) {
            return Laws.ofNode(delays.state(), network().requireNode(node, "The node"), progress);
        }
    }
}
