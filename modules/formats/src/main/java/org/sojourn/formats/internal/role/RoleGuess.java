package org.sojourn.formats.internal.role;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** How one role is filled in a graph: by which column, in which unit, and with which default. */
public final class RoleGuess {
    private final Role role;
    private final Table table;
    private final RoleMapping mapping;
    private final @Nullable Match match;

    private RoleGuess(Role role, Table table, RoleMapping mapping) {
        this.role = role;
        this.table = table;
        this.mapping = mapping;
        String name = mapping.column(role);
        this.match = name == null ? guess() : Match.named(name, table, role.dimension());
    }

    /** Takes the user's choice for a role if there is one, and otherwise guesses from the titles. Never fails. */
    public static RoleGuess of(Role role, GraphTables graph, RoleMapping mapping) {
        return new RoleGuess(role, role.table(graph), mapping);
    }

    private @Nullable Match guess() {
        List<Column> candidates = new ArrayList<>(OwnResults.usersColumns(table));
        if (candidates.stream().anyMatch(column -> column.title().matches("(?i).*[ _]max"))) {
            // Beside a "delay_max", "delay_min" is no delay in minutes.
            candidates.removeIf(column -> column.title().matches("(?i).*[ _]min"));
        }
        candidates.removeIf(column -> !column.hasNumbers() && !column.hasTexts());
        for (Role other : Role.values()) {
            String name = other.isOnEdges() == role.isOnEdges() ? mapping.column(other) : null;
            Match taken = name == null ? null : Match.named(name, table, other.dimension());
            // A "latency" mapped to cost is still a delay; a "metric" mapped to capacity is no cost.
            if (taken != null && other != Role.EDGE_COST && other != Role.EDGE_WEIGHT && !taken.hasOwnName(role)) {
                candidates.remove(taken.column());
            }
        }
        Match best = Match.best(role, table, candidates);
        while (best != null && !best.hasOwnName(role) && !isPlausible(best)) {
            candidates.remove(best.column());
            best = Match.best(role, table, candidates);
        }
        return best;
    }

    /** A synonym may mean something else: "Speed (km/h)", or a "metric" that holds words. */
    private boolean isPlausible(Match found) {
        Column column = found.column();
        if (role == Role.EDGE_CAPACITY && found.unit().matches("(?i)km/h|kph|mph|m/s|knots")) {
            return false;
        }
        boolean plausible = column.hasNumbers();
        for (int code = 0; code < column.texts().size() && !plausible; code++) {
            String text = column.texts().get(code);
            plausible = role.dimension().numeral(text) != null
                    || !Double.isNaN(role.dimension().parse(text));
        }
        return plausible;
    }

    public Role role() {
        return role;
    }

    /** Returns the column that fills the role, or null. */
    public @Nullable Column column() {
        return match == null ? null : match.column();
    }

    /** Returns the unit of the column's bare numbers, as in "Mbps" or "ms"; empty for a plain number. */
    public String unit() {
        Column units = match == null ? null : match.unitColumn(role.dimension());
        if (units != null) {
            return "units in " + Wording.quote(units.title());
        }
        return match == null || match.unit().isEmpty() ? role.dimension().bareUnit() : match.unit();
    }

    /** Whether a column or a default gives this role any value. */
    public boolean isFilled() {
        return match != null || mapping.defaultValue(role) != null;
    }

    /** Returns the mistake in the choice of column or in one of its cells, or null. */
    public @Nullable String columnProblem() {
        try {
            cells();
            return null;
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /** Returns the mistake in the default, or null. */
    public @Nullable String defaultProblem() {
        try {
            defaultValue();
            return null;
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /** Returns the default in the bare unit, or NaN if there is none. */
    public double defaultValue() {
        String text = mapping.defaultValue(role);
        return text == null
                ? Double.NaN
                : Values.parse("The default " + role.key(), text, role.dimension(), role.range());
    }

    /** Returns each row's checked number in the bare unit, with NaN for an empty cell and no default applied. */
    public double[] cells() {
        double[] values = new double[table.rowCount()];
        Arrays.setAll(values, cellByRow());
        return values;
    }

    /** As {@link #cells()}, but reads and checks a cell only when asked for it. */
    public IntToDoubleFunction cellByRow() {
        String name = mapping.column(role);
        if (match == null && name != null && !name.equalsIgnoreCase(RoleMapping.NO_COLUMN)) {
            throw new InputException("There is no " + role.element() + " column " + Wording.quote(name) + " for "
                    + role.key() + " in " + table.name() + ". "
                    + (table.columns().isEmpty()
                            ? "Its " + role.element() + "s have no columns."
                            : "Choose one of " + Wording.titles(table) + "."));
        }
        return match == null ? row -> Double.NaN : new Cells(match, role)::get;
    }
}
