package org.sojourn.internal.refine;

import java.util.List;
import java.util.Optional;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.Parallel;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/**
 * Corrects a result for the dependence between successive hops. Two short runs measure how a stay in each queue depends
 * on where the packet came from, on its size and on its earlier stays; every route is then summed from those figures.
 */
public final class Refiner {

    /** From this sampling error on, a correction is called rough. */
    private static final double ROUGH = 0.05;

    private Refiner() {}

    /** Returns whether the analysis must sum the trip of every demand, even if the result will not list them. */
    public static boolean needsEveryPair(Scenario scenario) {
        return scenario.settings().get(Setting.REFINE) && scenario.demands().pairs() > 0 && Scope.fitsDemands(scenario);
    }

    /**
     * Refines the draft if its settings ask for that, and otherwise suggests it where it would matter.
     *
     * @return whether the delays are now free of the formulas' assumptions
     */
    public static boolean apply(SteadyState state, ResultDraft draft, Progress progress) {
        boolean inSeries =
                state.traffic().hasQueuesInSeries() && state.traffic().entering() > 0;
        if (!draft.settings().get(Setting.REFINE)) {
            if (inSeries
                    && Advice.wouldMatter(state)
                    && new Scope(state).obstacle().isEmpty()) {
                draft.approximations()
                        .add("Much of the traffic stays together from one queue to the next, so delays"
                                + " may be off by several percent or more. Refining (--refine) corrects for that.");
            }
            return false;
        }
        if (!inSeries) {
            draft.notes().add("There is nothing to refine: no packet meets two queues.");
            return false;
        }
        Scope scope = new Scope(state);
        Optional<String> failure = scope.obstacle().or(() -> refine(state, scope, draft, progress));
        failure.ifPresent(
                reason -> draft.warnings().add("Not refined: " + reason + " These are the plain formulas' figures."));
        return failure.isEmpty();
    }

    /** Returns why not, if it could not be done. */
    private static Optional<String> refine(SteadyState state, Scope scope, ResultDraft draft, Progress progress) {
        Scenario scenario = state.scenario();
        Walks walks = Walks.of(scenario, scenario.inherentLoss(), progress).orElse(null);
        if (walks == null) {
            return Optional.of("the routes do not fit in memory. List fewer demands, or give Java more memory.");
        }
        Stays stays = new Stays(state, new Equipment(scenario));
        List<Pilot> pilots =
                List.of(new Pilot(stays, walks, 0, progress), new Pilot(stays, walks, 1, progress.silent()));
        Parallel.run(pilots.size(), pilot -> pilots.get(pilot).fly(scope.steps()));
        Corrections corrections = new Corrections(stays, walks, pilots, scope.routesPerSender());
        corrections.weigh(progress);
        new RefinedTrips(corrections, walks.senders(), draft, scenario.demands().pairs() == 0, progress).apply();
        if (!stays.meansAreExact) {
            new RefinedQueues(stays, pilots).apply(draft);
        }
        describe(corrections, pilots.get(0).packets() + pilots.get(1).packets(), draft);
        return Optional.empty();
    }

    private static void describe(Corrections corrections, long packets, ResultDraft draft) {
        double inLatency = corrections.inLatency.remainingError();
        double inJitter = corrections.inJitter.remainingError();
        draft.approximations()
                .add("Refined from a run of " + Words.count(packets, "packet") + " with seed "
                        + draft.settings().get(Setting.SEED)
                        + ": delays and occupancies allow for the dependence between hops."
                        + " Sampling leaves about " + roughly(inLatency) + " in a trip's latency and "
                        + roughly(inJitter)
                        + " in its jitter. Percentiles move with those two, and are rough far in the tail."
                        + " Traffic, losses, delay"
                        + " curves and the breakdown of one trip are the plain formulas'.");
        if (Math.max(inLatency, inJitter) > ROUGH) {
            draft.warnings()
                    .add("The refinement is rough, as its short run is noisy here: queues are nearly full, or"
                            + " few packets ever wait. Simulate for a surer answer.");
        }
    }

    private static String roughly(double fraction) {
        return Words.percent(Math.ceil(1000 * fraction) / 1000);
    }
}
