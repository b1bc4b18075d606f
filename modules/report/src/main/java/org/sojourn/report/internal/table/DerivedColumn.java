package org.sojourn.report.internal.table;

import java.util.function.IntToDoubleFunction;
import org.sojourn.internal.work.Words;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;

/** A column of numbers that a view computes from others. Where two directions meet, the larger counts. */
public final class DerivedColumn implements ResultColumn {
    private final String name;
    private final String heading;
    private final String unit;
    private final Measure measure;
    private final IntToDoubleFunction values;

    public DerivedColumn(String name, String heading, String unit, Measure measure, IntToDoubleFunction values) {
        this.name = name;
        this.heading = heading;
        this.unit = unit;
        this.measure = measure;
        this.values = values;
    }

    /** A probability or a share. */
    public static DerivedColumn fraction(String name, String heading, IntToDoubleFunction values) {
        return new DerivedColumn(name, heading, "", Measure.FRACTION, values);
    }

    /** Another column under a new heading. */
    public static DerivedColumn headed(String heading, ResultColumn column) {
        return new DerivedColumn(column.name(), heading, column.unit(), column.measure(), column::number);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public Measure measure() {
        return measure;
    }

    @Override
    public double number(int row) {
        double value = values.applyAsDouble(row);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public String text(int row) {
        return written(number(row));
    }

    @Override
    public double numberOfBoth(int row, int otherRow) {
        return Math.max(number(row), number(otherRow));
    }

    @Override
    public String textOfBoth(int row, int otherRow) {
        return written(numberOfBoth(row, otherRow));
    }

    private static String written(double value) {
        return Double.isNaN(value) ? "" : Words.exact(value);
    }
}
