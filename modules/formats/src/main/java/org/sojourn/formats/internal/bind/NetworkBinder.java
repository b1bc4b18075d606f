package org.sojourn.formats.internal.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.OwnResults;
import org.sojourn.formats.internal.role.Range;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;

/** Builds the engine's network from a graph's tables. Nodes and edges keep their row numbers. */
final class NetworkBinder {
    private final GraphTables graph;
    private final RoleMapping mapping;
    private final Remarks remarks;
    /** Values by row, under a property or the name of a further column. */
    private final Map<Object, IntToDoubleFunction> nodeValues = new LinkedHashMap<>();

    private final Map<Object, IntToDoubleFunction> edgeValues = new LinkedHashMap<>();
    private final Set<Column> used = new HashSet<>();

    NetworkBinder(GraphTables graph, RoleMapping mapping, Remarks remarks) {
        this.graph = graph;
        this.mapping = mapping;
        this.remarks = remarks;
        graph.notes().forEach(note -> remarks.add(note, graph.warnings().contains(note)));
    }

    void fill(Collection<Role> roles) {
        List<Role> absent = new ArrayList<>();
        for (Role role : roles) {
            RoleGuess guess = RoleGuess.of(role, graph, mapping);
            if (guess.isFilled() || mapping.column(role) != null) {
                fill(guess);
            }
            if (!guess.isFilled()) {
                absent.add(role);
            }
        }
        RoleNotes.absent(absent).ifPresent(remarks::note);
    }

    private void fill(RoleGuess guess) {
        Role role = guess.role();
        IntToDoubleFunction cells = guess.cellByRow();
        int rows = role.table(graph).rowCount();
        int empty = 0;
        for (int row = 0; row < rows; row++) {
            empty += Double.isNaN(cells.applyAsDouble(row)) ? 1 : 0;
        }
        double fallback = guess.defaultValue();
        IntToDoubleFunction values = row -> {
            double value = cells.applyAsDouble(row);
            return Double.isNaN(value) ? fallback : value;
        };
        if (guess.isFilled()) {
            String property = role.name().substring("EDGE_".length());
            if (role.isOnEdges()) {
                edgeValues.put(LinkProperty.valueOf(property), values);
            } else {
                nodeValues.put(NodeProperty.valueOf(property), values);
            }
            used.add(guess.column());
            remarks.note(RoleNotes.filled(guess, mapping.defaultValue(role), empty, rows));
            warnOfTwin(guess);
        }
    }

    private void warnOfTwin(RoleGuess guess) {
        Column column = guess.column();
        Table table = guess.role().table(graph);
        if (column != null
                && mapping.column(guess.role()) == null
                && OwnResults.usersColumns(table).stream()
                        .anyMatch(other -> other != column
                                && holdsNumbers(other)
                                && other.title().equals(column.title()))) {
            remarks.warn(table.name() + " has several " + guess.role().element() + " columns "
                    + Wording.quote(column.title()) + ", and the first is used. Rename the others.");
        }
    }

    /** Adds a further column from the nodes, the edges or both. */
    void addColumn(String name, boolean alsoOnEdges, Range range) {
        requireColumn(graph, name, alsoOnEdges);
        addColumn(name, graph.nodes(), range, nodeValues);
        if (alsoOnEdges) {
            addColumn(name, graph.edges(), range, edgeValues);
        }
    }

    static void requireColumn(GraphTables graph, String name, boolean alsoOnEdges) {
        if (find(name, graph.nodes()) == null && (!alsoOnEdges || find(name, graph.edges()) == null)) {
            throw new InputException("There is no " + (alsoOnEdges ? "" : "node ") + "column " + Wording.quote(name)
                    + " in " + graph.name() + ". Choose one that holds numbers. The nodes have "
                    + titles(graph.nodes()) + (alsoOnEdges ? "; the edges have " + titles(graph.edges()) : "") + ".");
        }
    }

    private static String titles(Table table) {
        return table.columns().isEmpty() ? "none" : Wording.titles(table);
    }

    private static @Nullable Match find(String name, Table table) {
        return Match.named(name, table, Dimension.NUMBER);
    }

    private void addColumn(String name, Table table, Range range, Map<Object, IntToDoubleFunction> into) {
        Match match = find(name, table);
        if (match == null) {
            return;
        }
        used.add(match.column());
        for (Role role : Role.values()) {
            RoleGuess guess = RoleGuess.of(role, graph, mapping);
            // Cells such as "5 ms" and "1 s" can be added only in their role's unit.
            if (match.column().hasTexts()
                    && guess.column() == match.column()
                    && guess.unit().equals(role.dimension().bareUnit())) {
                into.put(name, guess.cellByRow());
                return;
            }
        }
        into.put(name, new Cells(match, Dimension.NUMBER, range)::get);
    }

    Network build() {
        noteUnusedColumns();
        NetworkBuilder builder = Network.builder();
        List<Map.Entry<Object, IntToDoubleFunction>> nodeColumns = List.copyOf(nodeValues.entrySet());
        for (int row = 0; row < graph.nodeCount(); row++) {
            NetworkBuilder.Node node = builder.node(graph.nodeId(row));
            String label = graph.label(row);
            if (label != null) {
                node.label(label);
            }
            for (Map.Entry<Object, IntToDoubleFunction> column : nodeColumns) {
                set(node, column.getKey(), column.getValue().applyAsDouble(row));
            }
        }
        addEdges(builder);
        return builder.build();
    }

    private void addEdges(NetworkBuilder builder) {
        int links = 0;
        for (int row = 0; row < graph.edgeCount(); row++) {
            links += graph.isDirected(row) || graph.source(row) == graph.target(row) ? 1 : 2;
        }
        builder.expectLinks(links);
        List<Map.Entry<Object, IntToDoubleFunction>> columns = List.copyOf(edgeValues.entrySet());
        for (int row = 0; row < graph.edgeCount(); row++) {
            NetworkBuilder.Edge edge = builder.edge(graph.source(row), graph.target(row), graph.isDirected(row));
            String id = graph.edgeId(row);
            if (id != null) {
                edge.id(id);
            }
            for (int i = 0; i < columns.size(); i++) {
                set(edge, columns.get(i).getKey(), columns.get(i).getValue().applyAsDouble(row));
            }
        }
    }

    private static void set(NetworkBuilder.Node node, Object key, double value) {
        if (Double.isFinite(value) && key instanceof NodeProperty) {
            node.set((NodeProperty) key, value);
        } else if (Double.isFinite(value)) {
            node.set(key.toString(), value);
        }
    }

    private static void set(NetworkBuilder.Edge edge, Object key, double value) {
        if (Double.isFinite(value) && key instanceof LinkProperty) {
            edge.set((LinkProperty) key, value);
        } else if (Double.isFinite(value)) {
            edge.set(key.toString(), value);
        }
    }

    /** A misspelt title would otherwise be passed over in silence. */
    private void noteUnusedColumns() {
        List<String> titles = List.of(graph.edges(), graph.nodes()).stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !used.contains(column) && !column.isResult() && holdsNumbers(column))
                .map(Column::title)
                .distinct()
                .collect(Collectors.toList());
        if (!titles.isEmpty()) {
            remarks.note("Columns of numbers that fill no role: " + Wording.list(titles) + ".");
        }
    }

    private static boolean holdsNumbers(Column column) {
        return column.hasNumbers()
                || (column.hasTexts() && Dimension.NUMBER.numeral(column.texts().get(0)) != null);
    }
}
