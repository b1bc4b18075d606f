package org.sojourn.report.internal.look;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** One way to show a result: which column colours the links and the nodes, and on what scale. */
public final class Look {
    /** How a column's values are spread over colours. */
    enum Spread {
        LOAD,
        CHANCE,
        RANGE,
        AMOUNT,
        CHANGE,
        FAILURE
    }

    public static final Look LOAD = new Look("load", Spread.LOAD, "utilization");
    public static final Look LATENCY = new Look("latency", Spread.RANGE, "latency");
    public static final Look JITTER = new Look("jitter", Spread.RANGE, "jitter");
    public static final Look LOSS = new Look("loss", Spread.CHANCE, "loss");
    public static final Look TRAFFIC = new Look("traffic", Spread.AMOUNT, "traffic");
    public static final Look OCCUPANCY = new Look("occupancy", Spread.RANGE, "occupancy", "occupancy_bound");
    public static final Look LATE = new Look("late", Spread.CHANCE, "late");
    public static final Look LATENCY_TO = new Look("latency_to", Spread.RANGE, "latency_to");
    public static final Look LATENCY_FROM = new Look("latency_from", Spread.RANGE, "latency_from");
    public static final Look FAILURE = new Look("failure", Spread.FAILURE, "failure_headroom", "failure_latency");
    public static final Look WORST_LOAD = new Look("worst_load", Spread.LOAD, "worst_utilization");
    public static final Look CHANGE = new Look("change", Spread.CHANGE, "change_utilization", "change_latency");

    /** The looks that every analysis offers. */
    public static final List<Look> BASIC = List.of(LOAD, LATENCY, JITTER, LOSS, TRAFFIC);

    private static final List<Look> FURTHER =
            List.of(LATE, OCCUPANCY, LATENCY_TO, LATENCY_FROM, FAILURE, WORST_LOAD, CHANGE);

    private final String id;
    private final Spread spread;
    private final List<String> columns;

    /** Nodes and links each take the first of the columns in which they have a number. */
    private Look(String id, Spread spread, String... columns) {
        this.id = id;
        this.spread = spread;
        this.columns = List.of(columns);
    }

    /** Returns the looks that have something to show. */
    public static List<Look> available(ResultTable nodes, ResultTable links) {
        Stream<Look> percentiles = Cells.percentiles(nodes).stream().map(name -> new Look(name, Spread.RANGE, name));
        return Stream.of(BASIC.stream(), percentiles, FURTHER.stream())
                .flatMap(looks -> looks)
                .filter(look ->
                        look.column(nodes).isPresent() || look.column(links).isPresent())
                .collect(Collectors.toList());
    }

    /** Returns the look that tells most about an outcome. */
    public static Look mostTelling(Outcome outcome) {
        Result result = outcome.result();
        List<Look> preferred = new ArrayList<>();
        if (outcome.kind() == Outcome.Kind.TREE) {
            preferred.add(OCCUPANCY);
        }
        preferred.addAll(List.of(FAILURE, LATENCY_TO, LOAD));
        if (Cells.hasNumbers(result.links(), "latency")
                && Cells.constant(result.links(), "latency").isEmpty()) {
            preferred.add(LATENCY);
        }
        return preferred.stream()
                .filter(look -> look.column(result.nodes()).isPresent()
                        || look.column(result.links()).isPresent())
                .findFirst()
                .orElse(TRAFFIC);
    }

    /** Returns the colour that the map gives a cell, if it holds a load: for tables to echo. */
    public static Optional<Color> loadColor(ResultColumn column, int row) {
        double load = column.number(row);
        if (!column.name().endsWith("utilization") || Double.isNaN(load)) {
            return Optional.empty();
        }
        return Optional.of(load >= 1 ? Mark.OVERLOADED.color(Color.WHITE) : Ramp.HEAT.at(load));
    }

    /** Returns a stable name, such as {@code load} or {@code p99}. */
    public String id() {
        return id;
    }

    public boolean isPercentile() {
        return !BASIC.contains(this) && !FURTHER.contains(this);
    }

    /** Colours the rows of two tables. The second may hold directed links or whole edges. */
    public Coloring paint(ResultTable nodes, ResultTable links) {
        return new Painter(this, nodes, links).paint();
    }

    Spread spread() {
        return spread;
    }

    Optional<ResultColumn> column(ResultTable table) {
        return columns.stream()
                .filter(name -> Cells.hasNumbers(table, name))
                .findFirst()
                .map(table::column);
    }

    boolean hasColumnIn(ResultTable table) {
        return columns.stream().anyMatch(name -> table.find(name).isPresent());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look && id.equals(((Look) other).id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
