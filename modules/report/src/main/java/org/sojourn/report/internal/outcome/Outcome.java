package org.sojourn.report.internal.outcome;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.result.Analysis;
import org.sojourn.result.Failures;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;

/** What one run produced, whichever tool ran. Reports, pictures and the panel all start from this. */
public final class Outcome {
    /** The tool that ran. */
    public enum Kind {
        ANALYSIS,
        SIMULATION,
        PROPOSAL,
        FAILURES,
        TREE
    }

    private final Kind kind;
    private final String name;
    private final Result result;
    private final @Nullable Analysis formula;
    private final @Nullable Proposal proposal;
    private final @Nullable Failures failures;

    private Outcome(
            Kind kind,
            String name,
            Result result,
            @Nullable Analysis formula,
            @Nullable Proposal proposal,
            @Nullable Failures failures) {
        this.kind = kind;
        this.name = name;
        this.result = result;
        this.formula = formula;
        this.proposal = proposal;
        this.failures = failures;
    }

    public static Outcome analysis(String name, Analysis analysis) {
        return new Outcome(Kind.ANALYSIS, name, analysis, analysis, null, null);
    }

    /** A simulation, with the formulas' answer to the same question where there is one. */
    public static Outcome simulation(String name, Result simulation, @Nullable Analysis formula) {
        return new Outcome(Kind.SIMULATION, name, simulation, formula, null, null);
    }

    public static Outcome proposal(String name, Proposal proposal) {
        return new Outcome(Kind.PROPOSAL, name, proposal.after(), proposal.after(), proposal, null);
    }

    public static Outcome failures(String name, Failures failures) {
        return new Outcome(Kind.FAILURES, name, failures.intact(), null, null, failures);
    }

    public static Outcome tree(String name, Result tree) {
        return new Outcome(Kind.TREE, name, tree, null, null, null);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the network's name: its file or its workspace. */
    public String name() {
        return name;
    }

    /** Returns the result whose columns are written. */
    public Result result() {
        return result;
    }

    /** Returns the formulas' view of this traffic, which can be scaled and probed. */
    public Optional<Analysis> formula() {
        return Optional.ofNullable(formula);
    }

    public Optional<Proposal> proposal() {
        return Optional.ofNullable(proposal);
    }

    public Optional<Failures> failures() {
        return Optional.ofNullable(failures);
    }
}
