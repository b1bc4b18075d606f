package org.sojourn.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.law.invert.Law;
import org.sojourn.internal.law.walk.Mixtures;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.model.Lengths;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.result.DelayLaw;

/** The delay laws of a steady state. */
public final class Laws {
    private Laws() {}

    /** Adds the percentiles and {@code late} to every table, if the settings ask for them. */
    public static void addColumns(SteadyState state, ResultDraft draft, Progress progress) {
        if (!draft.settings().get(Setting.PERCENTILES).isEmpty()
                || draft.settings().has(Setting.DEADLINE)) {
            new LawColumns(state, draft, progress).add();
        }
    }

    public static Optional<DelayLaw> ofNetwork(SteadyState state, Progress progress) {
        return of(state, state.scenario().flows(), lengths(state), node -> true, progress);
    }

    public static Optional<DelayLaw> ofNode(SteadyState state, int node, Progress progress) {
        return of(state, state.scenario().flows(), lengths(state), source -> source == node, progress);
    }

    public static Optional<DelayLaw> ofProbe(SteadyState state, Flows probe, Lengths lengths, Progress progress) {
        return of(state, probe, lengths, node -> true, progress);
    }

    /** Returns the law of the probe's hops; it is empty if nothing is delivered. */
    public static double[] hopsOfProbe(SteadyState state, Flows probe, Progress progress) {
        List<double[]> found = new ArrayList<>();
        Census census = new Census(state, probe, lengths(state), progress);
        census.expand(probe.toList(progress).get(0), (paths, walks) -> {
            int entry = paths.flow().chain().entry(0);
            found.add(walks.delivered(entry) > 0 ? walks.hopLaw(entry, progress) : new double[0]);
        });
        return found.get(0);
    }

    static Lengths lengths(SteadyState state) {
        return state.scenario().settings().get(Setting.LENGTHS);
    }

    private static Optional<DelayLaw> of(
            SteadyState state, Flows flows, Lengths lengths, IntPredicate sources, Progress progress) {
        Census census = new Census(state, flows, lengths, progress);
        Mixtures.Finished laws = census.ofAll(sources);
        Law law = census.isBlocked(0) ? null : laws.law(0);
        if (law == null) {
            return Optional.empty();
        }
        Doubts doubts = new Doubts();
        doubts.note(laws);
        DelayLaw curve =
                new PublishedLaw(law, state.scenario().settings().get(Setting.TIME_UNIT), doubts, census.isSampled());
        census.effort().detach();
        return Optional.of(curve);
    }
}
