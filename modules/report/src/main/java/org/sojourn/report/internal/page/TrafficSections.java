package org.sojourn.report.internal.page;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.report.internal.chart.LoadChart;
import org.sojourn.report.internal.chart.TailChart;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.outcome.Allowance;
import org.sojourn.report.internal.outcome.LoadCurve;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.outcome.TailCurve;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Rankings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Result;

/** The charts and tables of any result that has traffic on links. */
final class TrafficSections {
    static final int ROWS = 10;
    static final int CHART_HEIGHT = 260;

    /** Beyond this many nodes times links, an all-pairs analysis is too slow to repeat for a chart. */
    private static final double LARGEST_CHARTED = 1e6;

    private static final Duration CHART_TIME = Duration.ofSeconds(3);

    private final Page page;
    private final Progress progress;

    TrafficSections(Page page, Progress progress) {
        this.page = page;
        this.progress = progress;
    }

    void add(Outcome outcome) {
        Result result = outcome.result();
        if (page.canDraw() && outcome.kind() != Outcome.Kind.SIMULATION) {
            outcome.formula().ifPresent(this::charts);
        }
        page.table("Busiest links", Rankings.links(result, ROWS));
        page.table(
                Cells.hasNumbers(result.nodes(), "utilization") ? "Busiest nodes" : "Nodes with the longest trips",
                Rankings.nodes(result, ROWS));
        page.table("Worst pairs", Rankings.pairs(result, ROWS));
    }

    private void charts(Analysis analysis) {
        Network network = analysis.network();
        double chains = analysis.settings().has(Setting.DEMANDS) ? network.nodeCount() : 20;
        boolean affordable = chains * network.linkCount() <= LARGEST_CHARTED;
        if (Cells.summary(analysis, "headroom") > 0 && Cells.summary(analysis, "throughput") > 0) {
            progress.report("Drawing latency against load", 0);
            chart(
                    "Latency against load",
                    "All traffic grows alike and stays on its routes."
                            + (analysis.settings().get(Setting.REFINE) ? " The curve is not refined." : ""),
                    affordable,
                    allowed -> LoadCurve.of(analysis, allowed).map(curve -> new LoadChart(curve, analysis)));
        }
        if (Cells.summary(analysis, "jitter") > 0) {
            progress.report("Drawing the tail of the delay", 0.5);
            boolean asked = !analysis.settings().get(Setting.PERCENTILES).isEmpty();
            List<String> approximations = new ArrayList<>();
            String unit = analysis.settings().get(Setting.TIME_UNIT).symbol();
            chart(
                    "The tail of the delay",
                    "Over all delivered packets. The curve crosses 1 % at the 99th percentile.",
                    asked || chains * network.linkCount() <= LARGEST_CHARTED / 10,
                    allowed -> analysis.delayLaw(allowed).map(law -> {
                        TailCurve curve = new TailCurve(law, allowed);
                        approximations.addAll(curve.approximations());
                        return new TailChart(unit, Map.of("", curve));
                    }));
            approximations.forEach(page::note);
        }
    }

    private void chart(
            String heading, String explanation, boolean affordable, Function<Progress, Optional<Drawing>> work) {
        Optional<Optional<Drawing>> finished = affordable
                ? Allowance.within(CHART_TIME, progress, allowed -> Optional.of(work.apply(allowed)))
                : Optional.empty();
        if (finished.isEmpty()) {
            page.heading(heading);
            page.note("Left out: on a network of this size the chart would take far longer than the analysis.");
        }
        finished.flatMap(chart -> chart).ifPresent(chart -> {
            page.heading(heading);
            page.picture(chart, CHART_HEIGHT);
            page.note(explanation);
        });
    }
}
