package org.sojourn.report.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.work.Words;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** Where packets gather in a tree, and how much its stages smooth the traffic. */
final class TreeFindings {
    private TreeFindings() {}

    static List<String> of(Result tree) {
        ResultTable nodes = tree.nodes();
        int count = nodes.rowCount();
        IntFunction<String> name = node -> Labels.node(tree.network(), node);
        IntToDoubleFunction load = Cells.numbers(nodes, "utilization");
        IntToDoubleFunction mean = Cells.numbers(nodes, "occupancy");
        IntToDoubleFunction unsmoothed = Cells.numbers(nodes, "occupancy_unsmoothed");
        List<String> findings = new ArrayList<>();
        for (int node : Cells.largest(count, load, 1)) {
            double peak = load.applyAsDouble(node);
            findings.add(name.apply(node) + (peak >= 1 ? " is overloaded, at " : " is the busiest node, at ")
                    + Figures.percent(peak) + ".");
        }
        for (int node : Cells.largest(count, mean, 1)) {
            findings.add(name.apply(node) + " holds the most packets: " + Figures.number(mean.applyAsDouble(node))
                    + " on average"
                    + (Double.isNaN(unsmoothed.applyAsDouble(node))
                            ? "."
                            : ", where the same traffic unsmoothed would leave "
                                    + Figures.number(unsmoothed.applyAsDouble(node)) + "."));
        }
        int[] compared = IntStream.range(0, count)
                .filter(node -> !Double.isNaN(mean.applyAsDouble(node) + unsmoothed.applyAsDouble(node)))
                .toArray();
        double held = Arrays.stream(compared).mapToDouble(mean).sum();
        double heldUnsmoothed = Arrays.stream(compared).mapToDouble(unsmoothed).sum();
        if (compared.length > 1 && heldUnsmoothed > 0) {
            findings.add((compared.length == count ? "All " : "The ") + Words.count(compared.length, "node")
                    + (compared.length == count ? "" : " with a known mean") + " together hold "
                    + Figures.number(held) + " packets, against " + Figures.number(heldUnsmoothed) + " unsmoothed ("
                    + Figures.change(Cells.growth(heldUnsmoothed, held)) + ").");
        }
        for (int node : Cells.largest(count, Cells.numbers(nodes, "overflow"), 1)) {
            findings.add("The chance of overflow is highest at " + name.apply(node) + ": "
                    + Figures.text(nodes.column("overflow"), node) + " (" + nodes.text("method", node) + ").");
        }
        for (int node : Cells.largest(count, Cells.numbers(nodes, "latency"), 1)) {
            findings.add("The way to the root is longest from " + name.apply(node) + ": about "
                    + Figures.text(nodes.column("latency"), node) + ".");
        }
        return findings;
    }
}
