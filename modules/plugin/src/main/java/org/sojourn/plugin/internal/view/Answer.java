package org.sojourn.plugin.internal.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.report.internal.outcome.LoadCurve;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.table.Rankings;
import org.sojourn.report.internal.words.Findings;
import org.sojourn.report.internal.words.Headline;
import org.sojourn.result.Analysis;
import org.sojourn.result.Result;

/** A what-if with its results, and the figures that the panel shows of them, worked out off the Swing thread. */
public final class Answer {
    /** The length of the panel's tables. */
    private static final int ROWS = 200;

    private final WhatIf question;
    private final Optional<Analysis> unscaled;
    private final Optional<Analysis> quick;
    private final Run run;
    private final List<Headline> headlines;
    private final Optional<String> verdict;
    private final Listing links;
    private final Listing nodes;
    private final Listing pairs;
    private final Optional<Listing> failures;

    /** Reuses the routes of the answer before, where only the load differs. */
    Answer(WhatIf question, @Nullable Answer before, Progress progress) {
        boolean sameRoutes = before != null && before.question.differsOnlyInLoad(question);
        this.question = question;
        this.unscaled = before != null && sameRoutes ? before.unscaled : question.unscaled(progress);
        Optional<Analysis> kept = before != null && sameRoutes ? before.quick : Optional.empty();
        this.quick = kept.isEmpty() && question.isInPassing()
                ? unscaled.map(analysis -> LoadCurve.quickToScale(analysis, progress))
                : kept;
        this.run = question.answer(question.isInPassing() ? quick : unscaled, progress);
        Result result = run.result();
        this.headlines = Headline.of(result);
        boolean judged =
                run.outcome().kind() == Outcome.Kind.PROPOSAL || run.outcome().kind() == Outcome.Kind.SIMULATION;
        this.verdict = judged ? Findings.of(run.outcome()).stream().findFirst() : Optional.empty();
        this.links = Rankings.links(result, ROWS);
        this.nodes = run.outcome().kind() == Outcome.Kind.TREE
                ? Rankings.fullestNodes(result, ROWS)
                : Rankings.nodes(result, ROWS);
        this.pairs = Rankings.pairs(result, ROWS);
        this.failures = before != null && before.question.base().equals(question.base())
                ? before.failures
                : question.base().outcome().failures().map(all -> Rankings.failures(all, Integer.MAX_VALUE));
    }

    public WhatIf question() {
        return question;
    }

    /** Returns the analysis that the slider scales. */
    public Optional<Analysis> unscaled() {
        return unscaled;
    }

    /** Returns whether some queue carries traffic. If none does, more traffic changes no delay. */
    public boolean feelsLoad() {
        return Cells.hasNumbers(question.base().result().summary(), "headroom");
    }

    /** Returns the run whose columns are on the graph. */
    public Run run() {
        return run;
    }

    public List<Headline> headlines() {
        return headlines;
    }

    /** Returns what a proposal gains, or whether a simulation bears the formulas out. */
    public Optional<String> verdict() {
        return verdict;
    }

    public Listing links() {
        return links;
    }

    public Listing nodes() {
        return nodes;
    }

    public Listing pairs() {
        return pairs;
    }

    public Optional<Listing> failures() {
        return failures;
    }
}
