package org.sojourn.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.internal.work.Words;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Setting;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.result.Failures;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** What a proposal gains, and what failures cost. */
final class DesignFindings {
    private DesignFindings() {}

    static List<String> of(Proposal proposal) {
        Result before = proposal.before();
        Result after = proposal.after();
        String subject = "The proposed " + Words.name(proposal.change());
        List<String> findings = new ArrayList<>();
        if (Cells.hasNumbers(after.summary(), "fairness")) {
            String was = Figures.summary(after, "fairness_before");
            String now = Figures.summary(after, "fairness");
            findings.add("Unfairness F " + (was.equals(now) ? "stays at " : "goes from " + was + " to ") + now
                    + ", where 0 is ideal.");
        }
        double from = Cells.summary(before, "latency");
        double to = Cells.summary(after, "latency");
        if (Double.isNaN(from) && !Double.isNaN(to)) {
            findings.add(subject + " give a mean latency of " + Figures.summary(after, "latency")
                    + ", where the network as given has no finite one.");
        } else if (!before.network().has(LinkProperty.CAPACITY)
                && after.network().has(LinkProperty.CAPACITY)) {
            findings.add(subject + " give a mean latency of " + Figures.summary(after, "latency") + ".");
        } else if (Math.abs(Cells.growth(from, to)) < 5e-5) {
            findings.add(subject + " leave mean latency at " + Figures.summary(after, "latency") + ".");
        } else if (!Double.isNaN(to)) {
            findings.add(subject + " take mean latency " + fromTo(before, after, "latency")
                    + (from > 0 ? " (" + Figures.change(Cells.growth(from, to)) + ")." : "."));
        }
        if (Math.abs(Cells.summary(before, "max_utilization") - Cells.summary(after, "max_utilization")) > 5e-4) {
            findings.add("The load on the busiest queue goes " + fromTo(before, after, "max_utilization") + ".");
        }
        boolean optimal = Cells.summary(after, "gap") < 1e-12;
        List<String> own = after.summary().columns().stream()
                .filter(column -> before.summary().find(column.name()).isEmpty())
                .filter(column -> !column.text(0).isEmpty() && !column.name().startsWith("fairness"))
                .filter(column -> !optimal
                        || !(column.name().equals("gap") || column.name().endsWith("_bound")))
                .map(column -> stated(after, column))
                .collect(Collectors.toList());
        if (!own.isEmpty()) {
            findings.add(String.join(" ", own));
        }
        return findings;
    }

    /** Where nothing has a price, each bit/s costs 1, and the total is a capacity. */
    private static String stated(Result result, ResultColumn column) {
        if (column.name().equals("total_price")
                && !result.network().has(LinkProperty.PRICE)
                && !result.settings().has(Setting.CAPACITIES)) {
            return "Total capacity: " + Figures.bitrate(column.number(0)) + ".";
        }
        return Cells.heading(column) + ": " + Figures.text(column, 0) + ".";
    }

    private static String fromTo(Result before, Result after, String name) {
        return "from " + Figures.summary(before, name) + " to " + Figures.summary(after, name);
    }

    static List<String> of(Failures failures) {
        ResultTable ranking = failures.ranking();
        Result intact = failures.intact();
        IntFunction<String> name = Labels.failures(failures);
        IntToDoubleFunction cutOff = Cells.numbers(ranking, "cut_off");
        IntToDoubleFunction headroom = Cells.numbers(ranking, "headroom");
        int count = ranking.rowCount();
        List<String> findings = new ArrayList<>();
        if (Cells.summary(intact, "headroom") <= 1) {
            findings.add(
                    "The network is overloaded before anything fails. Scale its traffic down to see what failures do.");
        }
        long cutting = IntStream.range(0, count)
                .filter(row -> cutOff.applyAsDouble(row) > 0)
                .count();
        if (cutting > 0) {
            findings.add(some(cutting, count, "cut") + " traffic off. The worst is that of " + name.apply(0)
                    + ", which cuts off " + Figures.percent(cutOff.applyAsDouble(0) / Cells.summary(intact, "traffic"))
                    + " of all packets.");
        }
        for (int row : Cells.largest(count, failure -> -headroom.applyAsDouble(failure), 1)) {
            long overloading = IntStream.range(0, count)
                    .filter(failure -> headroom.applyAsDouble(failure) <= 1)
                    .count();
            findings.add((overloading == 0 ? "No single failure overloads" : some(overloading, count, "overload"))
                    + " a queue. Losing " + name.apply(row) + " takes the busiest to "
                    + Figures.percent(1 / headroom.applyAsDouble(row)) + ", from "
                    + Figures.percent(1 / Cells.summary(intact, "headroom")) + " with nothing failed.");
            findings.add("Every single failure can be borne below " + Figures.percent(headroom.applyAsDouble(row))
                    + " of this traffic" + (cutting > 0 ? ", but for what it cuts off." : "."));
        }
        if (cutting == 0) {
            findings.add("No single failure cuts traffic off (" + Words.count(count, "failure") + " tried).");
        }
        IntToDoubleFunction worstLoad = Cells.numbers(intact.links(), "worst_utilization");
        for (int link : Cells.largest(intact.links().rowCount(), worstLoad, 1)) {
            findings.add("Of all links, " + Labels.link(intact.network(), link) + " is pressed hardest: "
                    + Figures.percent(worstLoad.applyAsDouble(link)) + " in its worst case.");
        }
        for (int row : Cells.largest(count, Cells.numbers(ranking, "latency"), 1)) {
            findings.add("The highest finite mean latency, " + Figures.text(ranking.column("latency"), row)
                    + ", follows the loss of " + name.apply(row) + "."
                    + (Cells.hasNumbers(intact.summary(), "latency")
                            ? " With nothing failed it is " + Figures.summary(intact, "latency") + "."
                            : ""));
        }
        return findings;
    }

    private static String some(long some, int all, String verb) {
        return Figures.number((double) some) + " of " + Words.count(all, "failure") + " " + verb
                + (some == 1 ? "s" : "");
    }
}
