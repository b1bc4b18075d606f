package org.sojourn.formats.internal.overlay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/**
 * Lays node and edge tables over a copy of a graph's own, and tells which columns that changed. An empty cell changes
 * nothing.
 */
public final class Overlay {
    /** The id of the changed column that holds new labels. */
    public static final String LABEL = "label";

    private final GraphTables graph;
    private final RoleMapping mapping;
    private final Set<Column> changed = new HashSet<>();

    /** Takes over tables that nobody else uses, with the user's choice of their roles. */
    public Overlay(GraphTables graph, RoleMapping mapping) {
        this.graph = graph;
        this.mapping = mapping;
    }

    /** Lays a table over the graph, and returns the account of that. */
    public String add(Table table) {
        RowMatch rows = new RowMatch(graph, table);
        Table own = rows.isOnEdges() ? graph.edges() : graph.nodes();
        List<Column> rest = rows.values();
        if (rest.isEmpty()) {
            throw new InputException(
                    table.name() + " has only the columns that name its rows. Add one to load, such as capacity.");
        }
        List<String> titles = new ArrayList<>();
        // Roles are guessed as they would be if the table were a graph's own.
        GraphTables alone = new GraphTables(table.name());
        (rows.isOnEdges() ? alone.edges() : alone.nodes()).adopt(table);
        for (Role role : Role.values()) {
            Column guessed = RoleGuess.of(role, alone, RoleMapping.GUESSED).column();
            Match match = guessed == null ? null : Match.best(role, table, List.of(guessed));
            if (match != null) {
                rest.remove(match.column());
                titles.add(fillRole(role, new Cells(match, role), rows).title());
            }
        }
        for (Column column : rest) {
            Column target = destination(own, column.title());
            copy(own, rows, (element, row) -> {
                if (!column.isEmpty(row)) {
                    double number = Numerals.parse(column.text(row));
                    boolean plain = !Double.isNaN(number) && !column.text(row).matches("0\\d.*|\\d{16,}");
                    target.setValue(element, plain ? (Object) number : column.text(row));
                }
            });
            changed.add(target);
            titles.add(target.title());
        }
        String noun = rows.isOnEdges() ? "edge" : "node";
        return String.format(
                        Locale.ROOT,
                        "Loaded %s from %s onto %,d of %s.",
                        Wording.list(titles),
                        table.name(),
                        rows.matched(),
                        Wording.count(own.rowCount(), noun))
                + (rows.strangers().isEmpty()
                        ? ""
                        : " The graph has no " + noun + " for "
                                + Wording.count(rows.strangers().size(), "row") + ": " + Wording.list(rows.strangers())
                                + ".");
    }

    /** Returns the changed and the new columns of the edges or of the nodes, each with all its cells. */
    public List<Column> changedColumns(boolean ofEdges) {
        return (ofEdges ? graph.edges() : graph.nodes())
                .columns().stream().filter(changed::contains).collect(Collectors.toList());
    }

    /** Values go to the column that fills their role already, in its unit, so that no two columns compete for it. */
    private Column fillRole(Role role, Cells cells, RowMatch rows) {
        RoleGuess guess = RoleGuess.of(role, graph, mapping);
        String unit = role.dimension().bareUnit();
        String title = Character.toUpperCase(role.title().charAt(0))
                + role.title().substring(1).replace('_', ' ');
        Column filled = guess.column();
        Column target = filled != null
                ? filled
                : role.table(graph).column(role.title(), unit.isEmpty() ? title : title + " (" + unit + ")");
        double factor = filled == null ? 1 : role.dimension().factor(guess.unit());
        copy(role.table(graph), rows, (element, row) -> {
            double value = cells.get(row);
            if (!Double.isNaN(value)) {
                target.set(element, value / factor);
            }
        });
        changed.add(target);
        return target;
    }

    private static Column destination(Table table, String title) {
        if (title.equalsIgnoreCase(LABEL)) {
            return table.column(LABEL, "Label");
        }
        return table.columns().stream()
                .filter(column -> Heading.same(column.title(), title))
                .findFirst()
                .orElseGet(() -> table.column(" " + title, title));
    }

    private static void copy(Table own, RowMatch rows, BiConsumer<Integer, Integer> cell) {
        IntStream.range(0, own.rowCount())
                .filter(element -> rows.rowOf(element) >= 0)
                .forEach(element -> cell.accept(element, rows.rowOf(element)));
    }
}
