package org.sojourn.plugin.internal.state;

import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.graph.ResultColumns;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Result;

/** What a tool found, with the graph and the inputs that it found it for. */
public final class Run {
    private final Outcome outcome;
    private final GraphSnapshot snapshot;
    private final Inputs inputs;

    public Run(Outcome outcome, GraphSnapshot snapshot, Inputs inputs) {
        this.outcome = outcome;
        this.snapshot = snapshot;
        this.inputs = inputs;
    }

    public Outcome outcome() {
        return outcome;
    }

    public Result result() {
        return outcome.result();
    }

    /** Returns the Gephi nodes and edges that the result's rows stand for. */
    public GraphSnapshot snapshot() {
        return snapshot;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Returns another outcome for the same graph, such as the same traffic scaled. */
    public Run with(Outcome other) {
        return new Run(other, snapshot, inputs);
    }

    /** A simulation or a proposal stands beside the analysis of the network as it is, and goes with the next run. */
    ResultColumns columns(Progress progress) {
        ResultColumns columns = new ResultColumns(snapshot)
                .drop(ColumnGroup.ANALYSIS)
                .drop(ColumnGroup.SIMULATION)
                .drop(ColumnGroup.PROPOSAL);
        switch (outcome.kind()) {
            case SIMULATION:
                outcome.formula().ifPresent(formula -> columns.add(ColumnGroup.ANALYSIS, formula, progress));
                return columns.add(ColumnGroup.SIMULATION, result(), progress);
            case PROPOSAL:
                outcome.proposal()
                        .ifPresent(proposal -> columns.add(ColumnGroup.ANALYSIS, proposal.before(), progress));
                return columns.add(ColumnGroup.PROPOSAL, result(), progress);
            default:
                return columns.add(ColumnGroup.ANALYSIS, result(), progress);
        }
    }
}
