package org.sojourn.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** One figure of the whole network, as a report or the panel leads with it. */
public final class Headline {
    private final String name;
    private final String caption;
    private final String figure;
    private final boolean alarming;

    private Headline(String name, String caption, String figure, boolean alarming) {
        this.alarming = alarming;
        this.name = name;
        this.caption = caption;
        this.figure = figure;
    }

    /** Returns up to six figures, the most telling first. */
    public static List<Headline> of(Result result) {
        List<Headline> headlines = new ArrayList<>();
        ResultTable summary = result.summary();
        if (Cells.hasNumbers(summary, "max_utilization")) {
            // Under overload it is what the queue is offered, as in findings and failures, and not what drops leave.
            double offered = 1 / Cells.summary(result, "headroom");
            double peak = offered >= 1 ? offered : Cells.summary(result, "max_utilization");
            headlines.add(new Headline("max_utilization", "Peak load", Figures.percent(peak), peak >= 1));
        }
        if (Cells.hasNumbers(summary, "headroom")) {
            double headroom = Cells.summary(result, "headroom");
            headlines.add(new Headline("headroom", "Headroom", Figures.times(headroom), headroom <= 1));
        }
        List<String> names = new ArrayList<>(List.of("latency", "occupancy", "jitter", "loss", "late"));
        List<String> percentiles = Cells.percentiles(summary);
        names.addAll(percentiles.subList(Math.max(0, percentiles.size() - 1), percentiles.size()));
        names.addAll(List.of("hops", "traffic", "throughput"));
        boolean overloaded = Cells.summary(result, "max_utilization") >= 1 && Cells.summary(result, "throughput") > 0;
        for (String name : names) {
            summary.find(name).ifPresent(column -> {
                boolean unbounded = overloaded && column.measure() == Measure.TIME && Double.isNaN(column.number(0));
                headlines.add(new Headline(
                        name, Cells.heading(column), unbounded ? "∞" : Figures.text(column, 0), unbounded));
            });
        }
        return headlines.subList(0, Math.min(6, headlines.size()));
    }

    /** Returns the name of the summary's column. */
    public String name() {
        return name;
    }

    public String caption() {
        return caption;
    }

    /** Returns whether the figure means overload. */
    public boolean isAlarming() {
        return alarming;
    }

    public String figure() {
        return figure;
    }
}
