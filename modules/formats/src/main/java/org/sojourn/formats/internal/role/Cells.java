package org.sojourn.formats.internal.role;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Names;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.formats.internal.unit.Numeral;
import org.sojourn.model.InputException;

/** The checked numbers of one column, in the bare unit. Each distinct text is read once. */
public final class Cells {
    private static final Set<String> UNLIMITED = Set.of("inf", "infinity", "infinite", "unlimited", "∞");

    private final Match match;
    private final Column column;
    private final Dimension dimension;
    private final Range range;
    private final boolean mayBeUnlimited;
    private final double factor;
    private final @Nullable Column units;
    private final double[] unitFactors;
    private final double[] parsed;

    public Cells(Match match, Field field) {
        this(match, field.dimension(), field.range(), field == Role.EDGE_CAPACITY || field == Role.EDGE_BUFFER);
    }

    public Cells(Match match, Dimension dimension, Range range) {
        this(match, dimension, range, false);
    }

    private Cells(Match match, Dimension dimension, Range range, boolean mayBeUnlimited) {
        this.match = match;
        this.column = match.column();
        this.dimension = dimension;
        this.range = range;
        this.mayBeUnlimited = mayBeUnlimited;
        double titled = dimension.factor(match.unit());
        // The unit of a plain number, as in "Cost (EUR)", changes nothing.
        this.factor = Double.isNaN(titled) && dimension == Dimension.NUMBER ? 1 : titled;
        this.units = match.unitColumn(dimension);
        Names names = units == null ? new Names() : units.texts();
        this.unitFactors = IntStream.range(0, names.size())
                .mapToDouble(code -> dimension.factor(names.get(code)))
                .toArray();

        this.parsed = new double[column.texts().size()];
        Arrays.fill(parsed, Double.NaN);
    }

    /**
     * Returns a row's number: NaN if the cell is empty, and infinity if it says "unlimited" where that is allowed.
     *
     * @throws InputException with the place, the value and the cure
     */
    public double get(int row) {
        int code = column.code(row);
        if (code >= 0) {
            if (Double.isNaN(parsed[code]) || units != null) {
                parsed[code] = parse(row, column.text(row));
            }
            return parsed[code];
        }
        return column.isNumber(row) ? checked(row, bare(row, column.number(row))) : Double.NaN;
    }

    /** Returns a row's number, which must be there. */
    public double require(int row) {
        if (column.isEmpty(row)) {
            throw new InputException(match.table().place(row) + ": " + Wording.quote(column.title())
                    + " is empty. Write a number such as " + dimension.examples() + ", or remove the row.");
        }
        return get(row);
    }

    private double parse(int row, String text) {
        if (mayBeUnlimited && UNLIMITED.contains(text.strip().toLowerCase(Locale.ROOT))) {
            return Double.POSITIVE_INFINITY;
        }
        if (range == Range.CHANCE && text.matches("(?i)true|false|yes|no")) {
            return text.matches("(?i)true|yes") ? 1 : 0;
        }
        Numeral numeral = dimension.numeral(text);
        double value;
        if (numeral == null || Double.isNaN(dimension.factor(numeral.unit()))) {
            value = dimension.parse(text);
        } else {
            double number = match.marks().valueOf(numeral, column);
            if (Double.isNaN(number)) {
                throw error(
                        row,
                        ", which is ambiguous: its " + (numeral.decimalMark() == ',' ? "comma" : "point")
                                + " may be a decimal mark or separate thousands. Write "
                                + Column.plain(numeral.valueIfGrouped())
                                + " or " + String.format(Locale.ROOT, "%.4f", numeral.value()) + ".");
            }
            value = numeral.unit().isEmpty()
                    ? bare(row, number)
                    : Dimension.scale(number, dimension.factor(numeral.unit()));
        }
        if (Double.isNaN(value)) {
            throw error(
                    row,
                    ", which is not a number" + (dimension == Dimension.NUMBER ? "" : " in a unit that fits")
                            + ". Write it like " + dimension.examples() + ".");
        }
        return checked(row, value);
    }

    private double bare(int row, double number) {
        if (units != null && units.code(row) >= 0) {
            return scaled(row, number, unitFactors[units.code(row)], () -> units.text(row));
        }
        return factor == 1 ? number : scaled(row, number, factor, match::unit);
    }

    private double scaled(int row, double number, double by, Supplier<String> unit) {
        if (Double.isNaN(by)) {
            throw error(
                    row,
                    ", but the unit " + Wording.quote(unit.get()) + " does not fit here. Put a unit like \"("
                            + dimension.bareUnit() + ")\" in the column's title, or write values like "
                            + dimension.examples() + ".");
        }
        return Dimension.scale(number, by);
    }

    private double checked(int row, double value) {
        if (!range.contains(value)) {
            throw error(row, ". It must be " + range.description() + ".");
        }
        return value + 0.0;
    }

    private InputException error(int row, String rest) {
        return new InputException(match.table().place(row) + ": " + Wording.quote(column.title()) + " is "
                + Wording.quote(column.text(row)) + rest);
    }
}
