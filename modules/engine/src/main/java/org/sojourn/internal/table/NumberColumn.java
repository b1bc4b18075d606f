package org.sojourn.internal.table;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.sojourn.internal.work.Words;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;

/** A numeric column, computed as it is read. */
final class NumberColumn implements ResultColumn {
    private final Figure figure;
    private final IntToDoubleFunction raw;
    private final ResultTimeUnit timeUnit;
    private final int rows;

    NumberColumn(Figure figure, IntToDoubleFunction raw, ResultTimeUnit timeUnit, int rows) {
        this.figure = figure;
        this.raw = raw;
        this.timeUnit = timeUnit;
        this.rows = rows;
    }

    IntToDoubleFunction raw() {
        return raw;
    }

    NumberColumn select(int[] chosen) {
        return new NumberColumn(figure, row -> raw.applyAsDouble(chosen[row]), timeUnit, chosen.length);
    }

    @Override
    public String name() {
        return figure.name();
    }

    @Override
    public String title() {
        return unit().isEmpty() ? figure.title() : figure.title() + " (" + unit() + ")";
    }

    @Override
    public String unit() {
        switch (measure()) {
            case TIME:
                return timeUnit.symbol();
            case PACKET_RATE:
                return "packets/s";
            case BIT_RATE:
                return "bit/s";
            case PACKETS:
                return "packets";
            default:
                return "";
        }
    }

    @Override
    public Measure measure() {
        return figure.measure();
    }

    @Override
    public double number(int row) {
        return shown(at(row));
    }

    @Override
    public String text(int row) {
        return written(number(row));
    }

    @Override
    public double numberOfBoth(int row, int otherRow) {
        return shown(figure.ofBoth(at(row), at(otherRow)));
    }

    @Override
    public String textOfBoth(int row, int otherRow) {
        return written(numberOfBoth(row, otherRow));
    }

    private double at(int row) {
        return raw.applyAsDouble(Objects.checkIndex(row, rows));
    }

    private double shown(double value) {
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        return measure() == Measure.TIME ? timeUnit.fromMillis(value) : value;
    }

    private static String written(double value) {
        return Double.isNaN(value) ? "" : Words.exact(value);
    }
}
