package org.sojourn.plugin.internal.view;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.graph.ResultColumns;
import org.sojourn.plugin.internal.look.Baseline;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.report.internal.outcome.Outcome;

/** Keeps a workspace's columns on the what-if that is asked for, and compared with the baseline. One thread uses it. */
final class Columns {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final WorkspaceState state;
    private @Nullable Answer answer;
    private @Nullable Run compared;
    private @Nullable Baseline comparedWith;

    Columns(WorkspaceState state) {
        this.state = state;
    }

    /** Returns what the columns then hold. A question about any but the latest run is ignored. */
    Optional<Answer> update(@Nullable WhatIf question, @Nullable Baseline baseline, Progress superseded) {
        Optional<Run> latest = state.run();
        if (latest.isEmpty()) {
            answer = null;
            compared = null;
            return Optional.empty();
        }
        Answer shown = answer;
        if (shown == null || !shown.run().equals(latest.get())) {
            shown = new Answer(new WhatIf(latest.get()), null, Progress.NONE);
        }
        if (question != null
                && !question.equals(shown.question())
                && question.base().equals(shown.question().base())) {
            Answer next = new Answer(question, shown, patient(superseded));
            shown = state.replace(shown.run(), next.run()) ? next : shown;
        }
        answer = shown;
        compare(shown.run(), baseline);
        return Optional.of(shown);
    }

    /** A quick step is finished even when the slider has moved on, so that a long drag still shows something. */
    private static Progress patient(Progress superseded) {
        long start = System.nanoTime();
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return superseded.isCancelled() && System.nanoTime() - start > PATIENCE.toNanos();
            }
        };
    }

    /** With no baseline kept, a proposal is compared with the network as given. */
    private void compare(Run run, @Nullable Baseline baseline) {
        if (run.equals(compared) && Objects.equals(baseline, comparedWith)) {
            return;
        }
        compared = run;
        comparedWith = baseline;
        if (baseline != null) {
            baseline.writeChanges(run.snapshot());
        } else if (run.outcome().kind() == Outcome.Kind.PROPOSAL) {
            Baseline.of(state.graphModel(), ColumnGroup.ANALYSIS).writeChanges(run.snapshot());
        } else if (state.graphModel().getNodeTable().hasColumn(ColumnGroup.CHANGE.id("trend"))) {
            new ResultColumns(run.snapshot()).drop(ColumnGroup.CHANGE).write();
        }
    }
}
