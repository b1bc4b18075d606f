package org.sojourn.internal.table;

import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.Status;

/** A column of names or statuses, computed as it is read. */
final class TextColumn implements ResultColumn {
    private final String name;
    private final IntFunction<?> cells;
    private final int rows;

    TextColumn(String name, IntFunction<?> cells, int rows) {
        this.name = name;
        this.cells = cells;
        this.rows = rows;
    }

    TextColumn select(int[] chosen) {
        return new TextColumn(name, row -> cell(chosen[row]), chosen.length);
    }

    Object cell(int row) {
        return cells.apply(Objects.checkIndex(row, rows));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public Measure measure() {
        return Measure.TEXT;
    }

    @Override
    public double number(int row) {
        return Double.NaN;
    }

    @Override
    public String text(int row) {
        return cell(row).toString();
    }

    @Override
    public double numberOfBoth(int row, int otherRow) {
        return Double.NaN;
    }

    @Override
    public String textOfBoth(int row, int otherRow) {
        Object one = cell(row);
        Object other = cell(otherRow);
        boolean otherIsWorse = one instanceof Status && ((Status) other).compareTo((Status) one) < 0;
        return (otherIsWorse ? other : one).toString();
    }
}
