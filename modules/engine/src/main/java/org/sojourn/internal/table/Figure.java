package org.sojourn.internal.table;

import java.util.function.DoubleBinaryOperator;
import org.sojourn.internal.work.Words;
import org.sojourn.result.Measure;

/** A numeric result column: its name, its title, and what an undirected edge shows for its two directions. */
public final class Figure {
    public static final Figure PROBABILITY = of("probability", "Routing probability", Measure.FRACTION);
    public static final Figure RATE = of("rate", "Rate", Measure.PACKET_RATE).summed();
    public static final Figure PRIORITY = of("priority", "Priority", Measure.NUMBER);
    public static final Figure TRAFFIC =
            of("traffic", "Traffic", Measure.PACKET_RATE).summed();
    public static final Figure THROUGHPUT =
            of("throughput", "Throughput", Measure.PACKET_RATE).summed();
    public static final Figure DEPARTURES =
            of("departures", "Departures", Measure.PACKET_RATE).summed();
    public static final Figure BITRATE =
            of("bitrate", "Carried bitrate", Measure.BIT_RATE).summed();
    public static final Figure CAPACITY =
            of("capacity", "Capacity", Measure.BIT_RATE).lowIsWorse();
    public static final Figure UTILIZATION = of("utilization", "Utilization", Measure.FRACTION);
    public static final Figure DEMAND_UTILIZATION = of("demand_utilization", "Demand utilization", Measure.FRACTION);
    public static final Figure MAX_UTILIZATION = of("max_utilization", "Largest utilization", Measure.FRACTION);
    public static final Figure HEADROOM =
            of("headroom", "Headroom", Measure.NUMBER).lowIsWorse();
    public static final Figure OCCUPANCY = of("occupancy", "Occupancy", Measure.PACKETS);
    public static final Figure LATENCY = of("latency", "Latency", Measure.TIME);
    public static final Figure JITTER = of("jitter", "Jitter", Measure.TIME);
    public static final Figure HOPS = of("hops", "Hops", Measure.NUMBER);
    public static final Figure HOPS_SD = of("hops_sd", "Hops, standard deviation", Measure.NUMBER);
    public static final Figure LOSS = of("loss", "Loss", Measure.FRACTION);
    public static final Figure LATE = of("late", "Late", Measure.FRACTION);
    public static final Figure NO_REVISIT_CHANCE = of("no_revisit_chance", "Chance of no revisit", Measure.FRACTION);
    public static final Figure LATENCY_TO = of("latency_to", "Latency to focus", Measure.TIME);
    public static final Figure JITTER_TO = of("jitter_to", "Jitter to focus", Measure.TIME);
    public static final Figure LATENCY_FROM = of("latency_from", "Latency from focus", Measure.TIME);
    public static final Figure JITTER_FROM = of("jitter_from", "Jitter from focus", Measure.TIME);
    public static final Figure SHARE = of("share", "Share", Measure.FRACTION);
    public static final Figure PROPAGATION = of("propagation", "Propagation", Measure.TIME);
    public static final Figure TRANSMISSION = of("transmission", "Transmission", Measure.TIME);
    public static final Figure QUEUEING = of("queueing", "Queueing", Measure.TIME);

    private final String name;
    private final String title;
    private final Measure measure;
    private final DoubleBinaryOperator both;

    private Figure(String name, String title, Measure measure, DoubleBinaryOperator both) {
        this.name = name;
        this.title = title;
        this.measure = measure;
        this.both = both;
    }

    /** Returns a figure of which more is worse. The title has no unit. */
    public static Figure of(String name, String title, Measure measure) {
        return new Figure(name, title, measure, Math::max);
    }

    /** Returns the column of a percentile from 0 to 100. */
    public static Figure percentile(double level) {
        return of("p" + Words.exact(level), "Latency p" + Words.exact(level), Measure.TIME);
    }

    public static Figure sum(String column) {
        return of("sum_" + column, "Sum of " + column, Measure.NUMBER);
    }

    public static Figure sumDeviation(String column) {
        return of("sum_" + column + "_sd", "Sum of " + column + ", standard deviation", Measure.NUMBER);
    }

    public Figure summed() {
        return new Figure(name, title, measure, Double::sum);
    }

    public Figure lowIsWorse() {
        return new Figure(name, title, measure, Math::min);
    }

    /** Returns the column of half the width of this one's 95 % confidence interval. */
    public Figure interval() {
        return new Figure(name + "_ci", title + " ±", measure, both);
    }

    public String name() {
        return name;
    }

    String title() {
        return title;
    }

    Measure measure() {
        return measure;
    }

    double ofBoth(double one, double other) {
        if (Double.isNaN(one) || Double.isNaN(other)) {
            return Double.isNaN(one) ? other : one;
        }
        return both.applyAsDouble(one, other);
    }
}
