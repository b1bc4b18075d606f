package org.sojourn.plugin.internal.look;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;

/** One of Sojourn's columns in Gephi. Its title gives the unit, and with its name what it measures. */
final class GraphColumn implements ResultColumn {
    private static final Pattern UNIT = Pattern.compile("\\(([^()]+)\\)$");
    private static final Pattern FRACTION = Pattern.compile(".*(utilization|loss|late|overflow)");

    private final String name;
    private final Column column;
    private final List<? extends Element> elements;
    private final String unit;

    GraphColumn(String name, Column column, List<? extends Element> elements) {
        this.name = name;
        this.column = column;
        this.elements = elements;
        Matcher matcher = UNIT.matcher(column.getTitle());
        this.unit = matcher.find() ? matcher.group(1) : "";
    }

    /** Returns the unit of a column of times. */
    static Optional<ResultTimeUnit> timeUnit(String symbol) {
        return Arrays.stream(ResultTimeUnit.values())
                .filter(unit -> unit.symbol().equals(symbol))
                .findFirst();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return column.getTitle();
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public Measure measure() {
        if (!column.isNumber()) {
            return Measure.TEXT;
        }
        if (timeUnit(unit).isPresent()) {
            return Measure.TIME;
        }
        if (unit.endsWith("/s")) {
            return unit.startsWith("bit") ? Measure.BIT_RATE : Measure.PACKET_RATE;
        }
        return FRACTION.matcher(name).matches() ? Measure.FRACTION : Measure.NUMBER;
    }

    @Override
    public double number(int row) {
        Object value = value(row);
        return value instanceof Number && Double.isFinite(((Number) value).doubleValue())
                ? ((Number) value).doubleValue()
                : Double.NaN;
    }

    @Override
    public String text(int row) {
        return Objects.toString(value(row), "");
    }

    private @Nullable Object value(int row) {
        Element element = elements.get(row);
        return element.getStoreId() < 0 ? null : element.getAttribute(column);
    }

    @Override
    public double numberOfBoth(int row, int otherRow) {
        return Math.max(number(row), number(otherRow));
    }

    @Override
    public String textOfBoth(int row, int otherRow) {
        return text(row);
    }
}
