package org.sojourn.plugin.internal.importing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.draft.ParallelEdges;
import org.sojourn.formats.internal.placement.Placement;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** A network as Gephi will hold it: positions, edge ids and kinds, and typed columns. */
final class Blueprint {
    /** Light enough to read a label on. Gephi's own is black. */
    static final Color NODE_COLOUR = new Color(0x8FB0CF);

    private static final double NODE_SIZE = 10;
    /** A map of more nodes than this gets smaller ones. */
    private static final double ROOMY_COUNT = 50;

    /** What fits Gephi's graph window before the user zooms. */
    private static final double VISIBLE_RADIUS = 600;

    private static final String OWN_WEIGHT = "Routing weight";

    final GraphTables graph;
    final List<TypedColumn> nodeColumns = new ArrayList<>();
    final List<TypedColumn> edgeColumns = new ArrayList<>();
    private final Placement placement;
    private final ParallelEdges parallels;
    private final String[] edgeIds;
    private final double zoom;
    private @Nullable Column weights;
    private @Nullable Column edgeLabels;
    private boolean weightsApart;

    Blueprint(GraphTables graph) {
        this.graph = graph;
        placement = Placement.of(graph);
        parallels = new ParallelEdges(graph);
        edgeIds = edgeIds(graph);
        zoom = VISIBLE_RADIUS
                / IntStream.range(0, graph.nodeCount())
                        .mapToDouble(node -> Math.max(Math.abs(placement.x(node)), Math.abs(placement.y(node))))
                        .reduce(VISIBLE_RADIUS, Math::max);
        for (Column column : graph.nodes().columns()) {
            if (!column.title().matches("[xy]") || column.hasTexts()) {
                add(nodeColumns, column, graph.nodeCount(), column.id(), column.title());
            }
        }
        graph.edges().columns().forEach(this::addEdgeColumn);
    }

    private void addEdgeColumn(Column column) {
        if (column.title().equalsIgnoreCase("label") && edgeLabels == null) {
            edgeLabels = column;
        } else if (!column.equals(
                RoleGuess.of(Role.EDGE_WEIGHT, graph, RoleMapping.GUESSED).column())) {
            add(edgeColumns, column, graph.edgeCount(), column.id(), column.title());
        } else if (IntStream.range(0, graph.edgeCount())
                .allMatch(edge -> column.isEmpty(edge) || column.number(edge) > 0)) {
            weights = column;
        } else {
            // Gephi's import deletes an edge of weight 0, and its weight takes no text.
            weightsApart = true;
            add(edgeColumns, column, graph.edgeCount(), OWN_WEIGHT, OWN_WEIGHT);
        }
    }

    private static void add(List<TypedColumn> columns, Column column, int rows, String name, String title) {
        columns.add(TypedColumn.of(
                column, rows, name, title, id -> columns.stream().anyMatch(other -> other.id.equals(id))));
    }

    /** An edge without an id gets its row's number, as on the command line. */
    private static String[] edgeIds(GraphTables graph) {
        Set<String> given = IntStream.range(0, graph.edgeCount())
                .mapToObj(graph::edgeId)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<String> used = new HashSet<>();
        String[] ids = new String[graph.edgeCount()];
        for (int edge = 0; edge < ids.length; edge++) {
            String own = graph.edgeId(edge);
            String id = own == null ? Integer.toString(edge) : own;
            while (!given.isEmpty() && ((!id.equals(own) && given.contains(id)) || !used.add(id))) {
                id += "_" + edge;
            }
            ids[edge] = id;
        }
        return ids;
    }

    float x(int node) {
        return (float) (zoom * placement.x(node));
    }

    float y(int node) {
        return (float) (zoom * placement.y(node));
    }

    float nodeSize() {
        return (float) Math.max(1, NODE_SIZE * Math.min(1, Math.sqrt(ROOMY_COUNT / graph.nodeCount())));
    }

    String label(int node) {
        return Objects.requireNonNullElse(graph.label(node), graph.nodeId(node));
    }

    String edgeId(int edge) {
        return edgeIds[edge];
    }

    @Nullable
    String edgeLabel(int edge) {
        return edgeLabels == null || edgeLabels.isEmpty(edge) ? null : edgeLabels.text(edge);
    }

    double weight(int edge) {
        return weights == null || weights.isEmpty(edge) ? 1 : weights.number(edge);
    }

    /** Returns the kind that keeps Gephi from merging an edge with its parallels; null for the first of them. */
    @Nullable
    String kind(int edge) {
        int rank = parallels.rank(edge);
        return rank == 0 ? null : "parallel " + (rank + 1);
    }

    /** Gives a workspace what its graph cannot hold. */
    void applyTo(WorkspaceState state) {
        if (weightsApart) {
            state.setInputs(
                    state.inputs().withOptions(state.inputs().options().withColumn(Role.EDGE_WEIGHT, OWN_WEIGHT)));
        }
        if (graph.demands().rowCount() > 0) {
            state.setDemands(graph.demands());
        }
    }
}
