package org.sojourn.internal.law;

import java.util.Optional;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.model.Lengths;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.result.DelayLaw;

/** The delay laws of a steady state. */
public final class Laws {
    private Laws() {}

    public static void addColumns(SteadyState state, ResultDraft draft, Progress progress) {
        if (!draft.settings().get(Setting.PERCENTILES).isEmpty() || draft.settings().has(Setting.DEADLINE)) {
            throw new UnsupportedOperationException("percentiles");
        }
    }

    public static Optional<DelayLaw> ofNetwork(SteadyState state, Progress progress) {
        throw new UnsupportedOperationException("ofNetwork");
    }

    public static Optional<DelayLaw> ofNode(SteadyState state, int node, Progress progress) {
        throw new UnsupportedOperationException("ofNode");
    }

    public static Optional<DelayLaw> ofProbe(SteadyState state, Flows probe, Lengths lengths, Progress progress) {
        throw new UnsupportedOperationException("ofProbe");
    }

    public static double[] hopsOfProbe(SteadyState state, Flows probe, Progress progress) {
        throw new UnsupportedOperationException("hopsOfProbe");
    }
}
