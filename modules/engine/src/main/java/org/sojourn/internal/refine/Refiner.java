package org.sojourn.internal.refine;

import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** Corrects a result for the dependence between successive hops. */
public final class Refiner {
    private Refiner() {}

    public static void apply(SteadyState state, ResultDraft draft, Progress progress) {
        if (draft.settings().get(Setting.REFINE)) {
            throw new UnsupportedOperationException("refine");
        }
    }
}
