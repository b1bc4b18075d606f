package org.sojourn.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Network;
import org.sojourn.report.internal.outcome.Agreement;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.result.Result;

/** What a run found, in plain sentences, the most important first. They contain users' text. */
public final class Findings {
    private Findings() {}

    public static List<String> of(Outcome outcome) {
        List<String> findings = new ArrayList<>();
        Result result = outcome.result();
        if (outcome.kind() == Outcome.Kind.TREE) {
            return TreeFindings.of(result);
        }
        outcome.proposal().ifPresent(proposal -> findings.addAll(DesignFindings.of(proposal)));
        if (outcome.failures().isPresent()) {
            return DesignFindings.of(outcome.failures().get());
        }
        if (outcome.kind() == Outcome.Kind.SIMULATION) {
            outcome.formula().ifPresent(formula -> findings.addAll(agreement(formula, result)));
        }
        findings.addAll(TrafficFindings.of(result));
        return findings;
    }

    private static List<String> agreement(Result formula, Result simulation) {
        List<String> findings = new ArrayList<>();
        for (String name : List.of("latency", "jitter")) {
            Agreement.of(formula.summary(), simulation.summary(), name)
                    .filter(whole -> whole.isComparable(0))
                    .ifPresent(whole -> findings.add("Simulated " + name + " is "
                            + Figures.text(whole.simulated(), 0) + " ± " + Figures.text(whole.interval(), 0)
                            + ". The formulas give " + Figures.text(whole.formula(), 0)
                            + (whole.differs(0)
                                    ? ", which is beyond the 95 % interval (" + Figures.change(whole.difference(0))
                                            + ")."
                                    : ", which is within the 95 % interval.")));
        }
        Agreement.of(formula.links(), simulation.links(), "latency")
                .filter(links -> links.comparableCount() > 0)
                .ifPresent(links -> findings.add(linkAgreement(formula.network(), links)));
        return findings;
    }

    private static String linkAgreement(Network network, Agreement links) {
        String all = Words.count(links.comparableCount(), "link");
        if (links.differingCount() == 0) {
            return "The formula's latency is within the interval on every link (" + all + " compared).";
        }
        int furthest = links.furthest(1)[0];
        return "The formula's latency is beyond the interval on " + Figures.number(links.differingCount()) + " of "
                + all + "; chance alone puts 1 in 20 there. Furthest out is " + Labels.link(network, furthest) + ": "
                + Figures.text(links.formula(), furthest) + " against " + Figures.text(links.simulated(), furthest)
                + " ± " + Figures.text(links.interval(), furthest) + " simulated ("
                + Figures.change(links.difference(furthest)) + ").";
    }

    /** Joins names as a sentence does: "a, b and c". */
    static String joined(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
