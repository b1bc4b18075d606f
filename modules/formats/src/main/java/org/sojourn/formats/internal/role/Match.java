package org.sojourn.formats.internal.role;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;

/** A column that fills a field, with the unit of its bare numbers. */
public final class Match {
    private final Table table;
    private final Column column;
    private final String unit;
    private final DecimalMarks marks;

    public Match(Table table, Column column, String unit) {
        this(table, column, unit, new DecimalMarks(table));
    }

    private Match(Table table, Column column, String unit, DecimalMarks marks) {
        this.marks = marks;
        this.table = table;
        this.column = column;
        this.unit = unit;
    }

    /** Finds the candidate whose title or id fits a field best: its own name before any synonym. */
    public static @Nullable Match best(Field field, Table table, List<Column> candidates) {
        for (String name : field.names()) {
            Match found = null;
            for (Column column : candidates) {
                String unit = Heading.unitAfter(column.title(), name, field.dimension());
                if (unit == null && Heading.unitAfter(column.id(), name, field.dimension()) != null) {
                    unit = unitOf(column, field.dimension());
                }
                if (unit != null && (found == null || (unit.isEmpty() && !found.unit.isEmpty()))) {
                    found = new Match(table, column, unit.isEmpty() ? idUnit(column, name, field) : unit);
                }
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static String idUnit(Column column, String name, Field field) {
        String unit = Heading.unitAfter(column.id(), name, field.dimension());
        return unit == null || Double.isNaN(field.dimension().factor(unit)) ? "" : unit;
    }

    /**
     * Finds the column that the user named by id or title, or returns null. A unit in brackets after the name, as in
     * "speed (Mbps)", says what the column's bare numbers are.
     */
    public static @Nullable Match named(String name, Table table, Dimension dimension) {
        Column whole = find(name, table);
        if (whole != null) {
            return new Match(table, whole, unitOf(whole, dimension));
        }
        Column bare = find(Heading.base(name), table);
        if (bare != null) {
            return new Match(table, bare, Heading.bracketed(name));
        }
        for (Column column : table.columns()) {
            if (Heading.same(Heading.base(column.title()), name)) {
                return new Match(table, column, unitOf(column, dimension));
            }
        }
        return null;
    }

    private static String unitOf(Column column, Dimension dimension) {
        return Heading.unitOf(column.title(), dimension);
    }

    private static @Nullable Column find(String name, Table table) {
        Column found = table.find(name);
        if (found != null || Heading.simple(name).isEmpty()) {
            return found;
        }
        for (Column column : table.columns()) {
            if (column.title().equals(name) && !column.isResult()) {
                return column;
            }
            boolean fits = Heading.same(column.title(), name) || Heading.same(column.id(), name);
            if (fits && (found == null || found.isResult())) {
                found = column;
            }
        }
        return found;
    }

    /** Returns another column in the same unit, as of a matrix, whose numbers are then surveyed only once. */
    public Match beside(Column other) {
        return new Match(table, other, unit, marks);
    }

    DecimalMarks marks() {
        return marks;
    }

    public Table table() {
        return table;
    }

    public Column column() {
        return column;
    }

    /** Returns the unit that the title or the user gives; empty if neither does. */
    public String unit() {
        return unit;
    }

    /** Whether the column goes by a field's own name and not by a synonym. */
    public boolean hasOwnName(Field field) {
        return Heading.unitAfter(column.title(), field.title(), field.dimension()) != null
                || Heading.same(column.id(), field.title());
    }

    /**
     * Returns the column that gives each row's unit, or null: one titled as in "capacity_unit", or a plain "unit" that
     * holds units of this kind.
     */
    public @Nullable Column unitColumn(Dimension dimension) {
        if (dimension == Dimension.NUMBER) {
            return null;
        }
        String own = Heading.simple(column.title()) + "unit";
        Column found = null;
        for (Column other : table.columns()) {
            if (!other.hasTexts() || other.title().length() < "unit".length()) {
                continue;
            }
            String name = Heading.simple(other.title());
            if (name.equals(own) || name.equals(own + "s")) {
                return other;
            }
            if ((name.equals("unit") || name.equals("units"))
                    && IntStream.range(0, other.texts().size())
                            .anyMatch(code ->
                                    !Double.isNaN(dimension.factor(other.texts().get(code))))) {
                found = other;
            }
        }
        return unit.isEmpty() ? found : null;
    }
}
