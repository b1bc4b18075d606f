package org.sojourn.formats.internal.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.NodeNames;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Which nodes or edges of a graph the rows of a table stand for. */
final class RowMatch {
    private static final String EXPECTED =
            "Name nodes in a column id or label, or edges in source and target, or in edge_id.";

    private final GraphTables graph;
    private final Table table;
    private final NodeNames names;
    private final List<Column> keys = new ArrayList<>();
    private final List<String> strangers = new ArrayList<>();
    private boolean onEdges;
    private int[] rowOf = new int[0];

    RowMatch(GraphTables graph, Table table) {
        this.graph = graph;
        this.table = table;
        names = new NodeNames(graph);
        Column sources = Key.SOURCE.find(table);
        Column targets = Key.TARGET.find(table);
        Column edgeIds = Key.EDGE_ID.find(table);
        Column nodeIds = Key.NODE_ID.find(table);
        if (sources != null && targets != null) {
            start(true, sources, targets, edgeIds, directions());
            matchEnds(sources, targets, edgeIds);
        } else if (edgeIds != null && (!edgeIds.equals(nodeIds) || namesEdges(edgeIds))) {
            start(true, edgeIds);
            Map<String, Integer> edges = edgesById();
            matchEach(edgeIds, name -> edges.getOrDefault(name, -1));
        } else if (nodeIds != null) {
            start(false, nodeIds);
            matchEach(nodeIds, names::find);
        } else {
            throw new InputException(Wording.missingColumn(table, "id", EXPECTED));
        }
        if (matched() == 0) {
            throw new InputException(
                    table.name() + ": no row names " + (onEdges ? "an edge" : "a node") + " of " + graph.name()
                            + (strangers.isEmpty() ? "" : "; it has " + Wording.list(strangers)) + ". " + EXPECTED);
        }
    }

    /** An edge table that Gephi exported says Directed or Undirected, which is no attribute. */
    private @Nullable Column directions() {
        Column types = Key.TYPE.find(table);
        return types != null && types.text(0).matches("(?i)(un)?directed") ? types : null;
    }

    private void start(boolean edges, @Nullable Column... columns) {
        onEdges = edges;
        Arrays.stream(columns).filter(Objects::nonNull).forEach(keys::add);
        rowOf = new int[edges ? graph.edgeCount() : graph.nodeCount()];
        Arrays.fill(rowOf, -1);
    }

    /** A bare "id" is an edge's if more of them fit edges, or as many do and a column suits only edges. */
    private boolean namesEdges(Column ids) {
        Map<String, Integer> edges = edgesById();
        long asEdges = IntStream.range(0, table.rowCount())
                .filter(row -> edges.containsKey(ids.text(row)))
                .count();
        long asNodes = IntStream.range(0, table.rowCount())
                .filter(row -> names.find(ids.text(row)) >= 0)
                .count();
        return asEdges > asNodes
                || (asEdges == asNodes
                        && Stream.of(
                                        Role.EDGE_CAPACITY,
                                        Role.EDGE_COST,
                                        Role.EDGE_BUFFER,
                                        Role.EDGE_LOSS,
                                        Role.EDGE_WEIGHT)
                                .anyMatch(role -> Match.best(role, table, table.columns()) != null));
    }

    private Map<String, Integer> edgesById() {
        Map<String, Integer> edges = new HashMap<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edges.put(Objects.requireNonNullElse(graph.edgeId(edge), Integer.toString(edge)), edge);
        }
        return edges;
    }

    private void matchEach(Column ids, ToIntFunction<String> find) {
        for (int row = 0; row < table.rowCount(); row++) {
            int element = find.applyAsInt(ids.text(row));
            if (element >= 0) {
                assign(element, row);
            } else {
                requireUnambiguous(ids, row);
                strangers.add(ids.text(row));
            }
        }
    }

    private void requireUnambiguous(Column nodes, int row) {
        if (names.isAmbiguous(nodes.text(row))) {
            throw new InputException(table.place(row) + ": several nodes have the label "
                    + Wording.quote(nodes.text(row)) + ". Name this one by its id.");
        }
    }

    private void matchEnds(Column sources, Column targets, @Nullable Column ids) {
        Map<List<Integer>, List<Integer>> between = new HashMap<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            between.computeIfAbsent(List.of(graph.source(edge), graph.target(edge)), ends -> new ArrayList<>())
                    .add(edge);
            if (!graph.isDirected(edge) && graph.source(edge) != graph.target(edge)) {
                between.computeIfAbsent(List.of(graph.target(edge), graph.source(edge)), ends -> new ArrayList<>())
                        .add(edge);
            }
        }
        Map<String, Integer> byId = edgesById();
        Map<List<Integer>, List<Integer>> rowsByEdges = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            requireUnambiguous(sources, row);
            requireUnambiguous(targets, row);
            List<Integer> edges = between.get(List.of(names.find(sources.text(row)), names.find(targets.text(row))));
            Integer named = ids == null ? null : byId.get(ids.text(row));
            if (edges == null) {
                strangers.add(sources.text(row) + " to " + targets.text(row));
            } else if (named != null && edges.contains(named)) {
                assign(named, row);
            } else {
                rowsByEdges.computeIfAbsent(edges, unused -> new ArrayList<>()).add(row);
            }
        }
        // As many rows as parallel edges pair off in order; otherwise each row stands for them all.
        rowsByEdges.forEach((edges, rows) -> {
            for (int i = 0; i < edges.size(); i++) {
                for (int row : rows.size() == edges.size() ? List.of(rows.get(i)) : rows) {
                    assign(edges.get(i), row);
                }
            }
        });
    }

    private void assign(int element, int row) {
        int earlier = rowOf[element];
        if (earlier >= 0
                && values().stream().anyMatch(column -> !column.text(earlier).equals(column.text(row)))) {
            throw new InputException(table.place(row) + ": this row gives other values to the same "
                    + (onEdges ? "edge" : "node") + " as " + table.place(earlier) + ". Keep one of the two"
                    + (onEdges ? ", or name each edge by its id." : "."));
        }
        rowOf[element] = row;
    }

    boolean isOnEdges() {
        return onEdges;
    }

    /** Returns the table's row for a node or an edge, or -1. */
    int rowOf(int element) {
        return rowOf[element];
    }

    /** Returns the columns that are to be loaded: all but those that name the rows. */
    List<Column> values() {
        return table.columns().stream().filter(column -> !keys.contains(column)).collect(Collectors.toList());
    }

    long matched() {
        return Arrays.stream(rowOf).filter(row -> row >= 0).count();
    }

    /** Returns the names of the rows that stand for nothing in the graph. */
    List<String> strangers() {
        return strangers;
    }
}
