package org.sojourn.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.sojourn.model.Network;
import org.sojourn.report.internal.chart.AgreementChart;
import org.sojourn.report.internal.chart.Bars;
import org.sojourn.report.internal.outcome.Agreement;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.DerivedColumn;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.table.Rankings;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.Failures;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** The sections that set one thing beside another: formula and simulation, before and after, intact and failed. */
final class Comparisons {
    private static final int ROWS = TrafficSections.ROWS;

    private final Page page;

    Comparisons(Page page) {
        this.page = page;
    }

    void add(Outcome outcome) {
        outcome.proposal().ifPresent(proposal -> beforeAndAfter(proposal.before(), proposal.after()));
        outcome.failures().ifPresent(this::failures);
        if (outcome.kind() == Outcome.Kind.SIMULATION) {
            outcome.formula().ifPresent(formula -> simulation(formula, outcome.result()));
        }
        if (outcome.kind() == Outcome.Kind.TREE) {
            tree(outcome.result());
        }
    }

    private void simulation(Result formula, Result simulation) {
        List<Agreement> whole = Agreement.all(formula.summary(), simulation.summary());
        page.heading("Formula and simulation");
        page.table(
                agreementHeadings("Whole network"),
                whole.stream()
                        .map(figure -> agreementRow(Cells.heading(figure.simulated()), figure, 0))
                        .collect(Collectors.toList()),
                row -> whole.get(row).differs(0));
        page.note("± gives the simulation's 95 % interval. Shaded differences lie beyond it; by chance alone about"
                + " 1 in 20 does.");
        Network network = formula.network();
        latencies("Link", formula.links(), simulation.links(), link -> Labels.link(network, link));
        if (formula.pairs().isPresent() && simulation.pairs().isPresent()) {
            ResultTable pairs = simulation.pairs().get();
            latencies("Pair", formula.pairs().get(), pairs, row -> Labels.pair(network, pairs, row));
        } else {
            latencies("Node", formula.nodes(), simulation.nodes(), node -> Labels.node(network, node));
        }
    }

    private void latencies(String subject, ResultTable formula, ResultTable simulated, IntFunction<String> names) {
        Agreement.of(formula, simulated, "latency")
                .filter(latency -> latency.comparableCount() > 0)
                .ifPresent(latency -> {
                    page.heading("Latency by " + subject.toLowerCase(Locale.ROOT));
                    page.picture(new AgreementChart(latency), TrafficSections.CHART_HEIGHT);
                    page.note("Beyond the interval: " + Figures.number(latency.differingCount()) + " of "
                            + Figures.number(latency.comparableCount()) + ". These lie furthest out:");
                    int[] rows = latency.furthest(ROWS / 2);
                    page.table(
                            agreementHeadings(subject),
                            Arrays.stream(rows)
                                    .mapToObj(row -> agreementRow(names.apply(row), latency, row))
                                    .collect(Collectors.toList()),
                            position -> latency.differs(rows[position]));
                });
    }

    private static List<String> agreementHeadings(String subject) {
        return List.of(subject, "Formula", "Simulation", "±", "Formula is off by");
    }

    private static List<String> agreementRow(String name, Agreement agreement, int row) {
        return List.of(
                name,
                Figures.cell(agreement.formula(), row),
                Figures.cell(agreement.simulated(), row),
                Figures.cell(agreement.interval(), row),
                Figures.change(agreement.difference(row)) + (agreement.differs(row) ? ", beyond" : ""));
    }

    private void beforeAndAfter(Result before, Result after) {
        List<List<String>> rows = new ArrayList<>();
        for (ResultColumn column : after.summary().columns()) {
            double was = Cells.summary(before, column.name());
            boolean same = Math.abs(Cells.growth(was, column.number(0))) < 5e-5
                    && !column.name().equals("latency");
            if (before.summary().find(column.name()).isPresent() && (was > 0 || column.number(0) > 0) && !same) {
                rows.add(List.of(
                        Cells.heading(column),
                        Figures.like(column, was),
                        Figures.text(column, 0),
                        Figures.change(Cells.growth(was, column.number(0)))));
            }
        }
        page.heading("Before and after");
        page.table(List.of("Whole network", "Before", "After", "Change"), rows, row -> false);
        IntFunction<String> links = link -> Labels.link(after.network(), link);
        moved("Link", "capacity", before.links(), after.links(), links);
        moved("Link", "utilization", before.links(), after.links(), links);
        if (before.pairs().isPresent() && after.pairs().isPresent()) {
            ResultTable pairs = after.pairs().get();
            moved("Pair", "latency", before.pairs().get(), pairs, row -> Labels.pair(after.network(), pairs, row));
        }
    }

    /** Charts the rows of a column that a proposal changes most. */
    private void moved(String subject, String name, ResultTable before, ResultTable after, IntFunction<String> names) {
        if (before.rowCount() != after.rowCount() || before.find(name).isEmpty() || !Cells.hasNumbers(after, name)) {
            return;
        }
        ResultColumn was = DerivedColumn.headed("Before", before.column(name));
        ResultColumn now = DerivedColumn.headed("After", after.column(name));
        IntToDoubleFunction change = row -> {
            double size = Double.isNaN(was.number(row)) ? now.number(row) : Math.abs(now.number(row) - was.number(row));
            return size > 1e-6 * now.number(row) ? size : Double.NaN;
        };
        int[] rows = Cells.largest(after.rowCount(), change, ROWS);
        if (rows.length > 0) {
            page.heading("Largest changes in " + name);
            page.bars(Bars.beside(new Listing(subject, after, rows, names), now, was));
        }
    }

    private void failures(Failures failures) {
        page.table("Worst failures", Rankings.failures(failures, 2 * ROWS));
        Listing loads = Rankings.worstLoads(failures, ROWS);
        if (loads.size() > 0) {
            ResultTable links = failures.intact().links();
            page.heading("Each link's worst load");
            page.bars(Bars.beside(
                    loads,
                    DerivedColumn.headed("In its worst failure", links.column("worst_utilization")),
                    DerivedColumn.headed("With nothing failed", links.column("demand_utilization"))));
        }
        page.note("The tables below describe the network with nothing failed.");
    }

    private void tree(Result tree) {
        ResultTable nodes = tree.nodes();
        if (Cells.hasNumbers(nodes, "occupancy") && Cells.hasNumbers(nodes, "occupancy_unsmoothed")) {
            page.heading("What smoothing saves");
            page.bars(Bars.beside(
                    Rankings.fullestNodes(tree, ROWS),
                    DerivedColumn.headed("Mean packets held", nodes.column("occupancy")),
                    DerivedColumn.headed("The same traffic unsmoothed", nodes.column("occupancy_unsmoothed"))));
            page.note("Unsmoothed: the node's sources feed it directly, with no queue on the way.");
        }
        page.table("Fullest nodes", Rankings.fullestNodes(tree, 3 * ROWS));
    }
}
