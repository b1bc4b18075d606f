package org.sojourn.report.internal.look;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.DerivedColumn;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Status;

/** Works out a look's scales, and which rows get a mark in place of a colour from them. */
final class Painter {
    private final Look look;
    private final ResultTable nodes;
    private final ResultTable links;
    private @Nullable Scale fixedScale;

    Painter(Look look, ResultTable nodes, ResultTable links) {
        this.look = look;
        this.nodes = nodes;
        this.links = links;
    }

    Coloring paint() {
        List<String> notes = new ArrayList<>();
        Optional<String> alike = alikeOnAllLinks();
        alike.ifPresent(figure -> notes.add("Each link: " + figure));
        Layer linkLayer = alike.isPresent() ? layer(links, "Links").withoutScale() : layer(links, "Links");
        Layer nodeLayer = layer(nodes, "Nodes");
        boolean failing = look.spread() == Look.Spread.FAILURE && nodeLayer.hasScale();
        boolean byValue = nodeLayer.hasScale() && look.spread() != Look.Spread.CHANCE && !failing;
        String sizedBy = failing ? "failure_cut_off" : "traffic";
        if (byValue || !Cells.hasNumbers(nodes, sizedBy)) {
            return new Coloring(nodeLayer, linkLayer, nodeLayer::prominence, notes);
        }
        IntToDoubleFunction traffic = Cells.numbers(nodes, sizedBy);
        double most = traffic.applyAsDouble(Cells.largest(nodes.rowCount(), traffic, 1)[0]);
        IntToDoubleFunction sizes =
                node -> traffic.applyAsDouble(node) > 0 ? Math.sqrt(traffic.applyAsDouble(node) / most) : 0;
        notes.add(failing ? "Node size: traffic cut off" : "Node size: traffic");
        return new Coloring(nodeLayer, linkLayer, sizes, notes);
    }

    /** A scale for one value, such as the 1 ms of every link in a social graph, would only distract from the nodes. */
    private Optional<String> alikeOnAllLinks() {
        return look.column(links)
                .filter(column ->
                        look.spread() == Look.Spread.RANGE && look.column(nodes).isPresent())
                .flatMap(column -> Cells.constant(links, column.name()).stream()
                        .mapToObj(value -> Figures.like(column, value))
                        .findFirst());
    }

    private Layer layer(ResultTable table, String side) {
        if (!look.hasColumnIn(table)) {
            return Layer.neutral();
        }
        Optional<ResultColumn> column = look.column(table).map(Painter::asShown);
        IntToDoubleFunction values =
                column.<IntToDoubleFunction>map(found -> found::number).orElse(row -> Double.NaN);
        boolean load = look.spread() == Look.Spread.LOAD;
        Scale scale =
                column.map(found -> scale(found, table.rowCount(), side, load)).orElse(null);
        return new Layer(values, scale, marks(table, values, load, side.equals("Nodes")));
    }

    /** Headroom after a failure is shown as a load, so that more is worse. */
    private static ResultColumn asShown(ResultColumn column) {
        return column.name().equals("failure_headroom")
                ? DerivedColumn.fraction("failure_load", "Peak load when it fails", row -> 1 / column.number(row))
                : column;
    }

    private Scale scale(ResultColumn column, int rowCount, String side, boolean load) {
        // Ticks carry the unit of a time, but not the word for what is counted.
        String heading = column.unit().startsWith("packets") ? column.title() : Cells.heading(column);
        if (load || look.spread() == Look.Spread.CHANCE) {
            if (fixedScale == null) {
                fixedScale = load ? Scale.ofShare(heading, Ramp.HEAT) : Scale.ofChance(heading);
            }
            return fixedScale;
        }
        boolean wholeTrip = side.equals("Nodes") && (look.equals(Look.LATENCY) || look.equals(Look.JITTER));
        boolean bothSides = look.column(nodes).isPresent() && look.column(links).isPresent();
        String caption = (bothSides ? side + ": " + heading.toLowerCase(Locale.ROOT) : heading)
                + (wholeTrip || look.isPercentile() ? " of trips from there" : "");
        if (look.spread() == Look.Spread.CHANGE) {
            return Scale.aroundZero(caption, column, rowCount);
        }
        Ramp ramp = look.spread() == Look.Spread.FAILURE ? Ramp.HARM : Ramp.HEAT;
        return Scale.over(caption, look.spread() == Look.Spread.AMOUNT ? Ramp.AMOUNT : ramp, column, rowCount);
    }

    /** Nearly every node that fails cuts some traffic off, its own, so its size shows that and no mark. */
    private @Nullable Mark[] marks(ResultTable table, IntToDoubleFunction values, boolean load, boolean ofNodes) {
        IntToDoubleFunction capacity = Cells.numbers(table, "capacity");
        IntToDoubleFunction utilization = Cells.numbers(table, "utilization");
        IntToDoubleFunction cutOff = Cells.numbers(table, "failure_cut_off");
        IntToDoubleFunction trend = Cells.numbers(table, "change_trend");
        IntPredicate overloaded = Cells.is(table, Status.OVERLOADED);
        IntPredicate unreachable = Cells.isCutOff(table);
        boolean focus = look.equals(Look.LATENCY_TO) || look.equals(Look.LATENCY_FROM);
        @Nullable Mark[] marks = new Mark[table.rowCount()];
        for (int row = 0; row < marks.length; row++) {
            double value = values.applyAsDouble(row);
            boolean missing = Double.isNaN(value);
            if (capacity.applyAsDouble(row) == 0) {
                marks[row] = Mark.OUT_OF_SERVICE;
            } else if (look.spread() == Look.Spread.FAILURE && cutOff.applyAsDouble(row) > 0 && (missing || !ofNodes)) {
                marks[row] = Mark.CUTS_OFF;
            } else if (load && value >= 1) {
                marks[row] = Mark.OVERLOADED;
            } else if (!focus && unreachable.test(row) && (missing || look.spread() == Look.Spread.CHANCE)) {
                marks[row] = Mark.UNREACHABLE;
            } else if (missing && load) {
                marks[row] = Mark.NO_QUEUE;
            } else if (missing && focus) {
                marks[row] = Mark.NO_TRIP;
            } else if (missing && (overloaded.test(row) || utilization.applyAsDouble(row) >= 1)) {
                marks[row] = Mark.OVERLOADED;
            } else if (missing) {
                boolean recovered = look.spread() == Look.Spread.CHANGE && trend.applyAsDouble(row) < 0;
                marks[row] = recovered ? Mark.RECOVERED : Mark.UNKNOWN;
            }
        }
        return marks;
    }
}
