package org.sojourn.report.internal.words;

import java.util.function.Function;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Trip;

/** One pair's trip in plain words. */
public final class TripFindings {
    private TripFindings() {}

    public static String of(Trip trip) {
        ResultTable summary = trip.summary();
        Function<String, String> figure = name -> Figures.text(summary.column(name), 0);
        if (Cells.isCutOff(summary).test(0)) {
            return "Nothing is delivered.";
        }
        String loss = summary.number("loss", 0) > 1e-9 ? " " + figure.apply("loss") + " is lost." : "";
        if (Double.isNaN(summary.number("latency", 0))) {
            return "An overloaded queue is on the way, so the latency has no bound." + loss;
        }
        return figure.apply("latency") + " over " + figure.apply("hops") + " hops, with a jitter of "
                + figure.apply("jitter") + ": " + figure.apply("propagation") + " of propagation, "
                + figure.apply("transmission") + " of transmission and " + figure.apply("queueing") + " of queueing."
                + loss;
    }
}
