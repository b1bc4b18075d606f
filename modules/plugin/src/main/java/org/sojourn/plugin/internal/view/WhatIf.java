package org.sojourn.plugin.internal.view;

import java.util.Optional;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.Analysis;

/** A question put to a run: its traffic scaled, with or without one of its failures. */
public final class WhatIf {
    /** In place of a row of the ranking of failures. */
    public static final int INTACT = -1;

    private final Run base;
    private final int failure;
    private final double factor;
    private final boolean inPassing;

    /** Asks for the run as it is. */
    WhatIf(Run base) {
        this(base, INTACT, 1, false);
    }

    private WhatIf(Run base, int failure, double factor, boolean inPassing) {
        this.inPassing = inPassing;
        this.base = base;
        this.failure = failure;
        this.factor = factor;
    }

    /** Takes another multiple of the traffic. One asked for in passing is answered without the costly figures. */
    public WhatIf scaled(double newFactor, boolean onlyInPassing) {
        return new WhatIf(base, failure, newFactor, onlyInPassing);
    }

    /** Takes a row of the ranking of failures, at the traffic that was analysed. */
    public WhatIf failing(int row) {
        return new WhatIf(base, row, 1, false);
    }

    /** Returns the run that the user asked for. */
    public Run base() {
        return base;
    }

    public int failure() {
        return failure;
    }

    public double factor() {
        return factor;
    }

    /** Names the element that has failed. */
    public Optional<String> failed() {
        return base.outcome()
                .failures()
                .filter(failures -> failure != INTACT)
                .map(failures -> Labels.failures(failures).apply(failure));
    }

    boolean isInPassing() {
        return inPassing;
    }

    boolean differsOnlyInLoad(WhatIf other) {
        return base.equals(other.base) && failure == other.failure;
    }

    /** Returns the analysis that the factor applies to; nothing where the run has none. */
    Optional<Analysis> unscaled(Progress progress) {
        return failure == INTACT
                ? base.outcome().formula()
                : base.outcome().failures().map(failures -> failures.under(failure, progress));
    }

    /** Answers the question. The name says what was changed, for reports and exports. */
    Run answer(Optional<Analysis> unscaled, Progress progress) {
        if (unscaled.isEmpty() || (factor == 1 && failure == INTACT)) {
            return base;
        }
        Texts texts = Texts.of(WhatIf.class);
        String name = base.outcome().name()
                + failed().map(element -> texts.get("name.failed", element)).orElse("")
                + (factor == 1 ? "" : texts.get("name.scaled", Figures.times(factor)));
        Analysis analysis = factor == 1 ? unscaled.get() : unscaled.get().scaled(factor, progress);
        return base.with(Outcome.analysis(name, analysis));
    }
}
