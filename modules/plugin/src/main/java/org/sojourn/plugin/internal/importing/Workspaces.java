package org.sojourn.plugin.internal.importing;

import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Opens a network in a workspace of its own, placed, with its demands. Not for the Swing thread. */
public final class Workspaces {
    private Workspaces() {}

    /** Opens a workspace named for the network's file. */
    public static Workspace open(GraphTables graph) {
        return open(graph, graph.name().replaceFirst("(?i)(?<=.)(\\.\\w+)?(\\.gz)?$", ""));
    }

    /** Opens a workspace, and a project if there is none. A failure leaves no workspace behind. */
    public static Workspace open(GraphTables graph, String name) {
        Blueprint blueprint = new Blueprint(graph);
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        Workspace workspace = onSwingThread(() -> {
            Workspace opened = projects.openNewWorkspace();
            projects.renameWorkspace(opened, name);
            return opened;
        });
        try {
            WorkspaceState state = WorkspaceState.of(workspace);
            fill(state.graphModel(), blueprint);
            blueprint.applyTo(state);
            return workspace;
        } catch (RuntimeException | OutOfMemoryError e) {
            onSwingThread(() -> {
                projects.deleteWorkspace(workspace);
                return workspace;
            });
            throw e;
        }
    }

    /** Gephi waits for the Swing thread while it holds the project's lock, which that thread may want. */
    private static Workspace onSwingThread(Supplier<Workspace> change) {
        return GraphicsEnvironment.isHeadless() || SwingUtilities.isEventDispatchThread()
                ? change.get()
                : CompletableFuture.supplyAsync(change, SwingUtilities::invokeLater)
                        .join();
    }

    private static void fill(GraphModel model, Blueprint blueprint) {
        GraphTables tables = blueprint.graph;
        Graph graph = model.getGraph();
        graph.writeLock();
        try {
            List<Node> nodes = new ArrayList<>();
            for (int row = 0; row < tables.nodeCount(); row++) {
                Node node = model.factory().newNode(tables.nodeId(row));
                node.setLabel(blueprint.label(row));
                node.setPosition(blueprint.x(row), blueprint.y(row));
                node.setSize(blueprint.nodeSize());
                node.setColor(Blueprint.NODE_COLOUR);
                nodes.add(node);
            }
            List<Edge> edges = new ArrayList<>();
            for (int row = 0; row < tables.edgeCount(); row++) {
                String kind = blueprint.kind(row);
                Edge edge = model.factory()
                        .newEdge(
                                blueprint.edgeId(row),
                                nodes.get(tables.source(row)),
                                nodes.get(tables.target(row)),
                                kind == null ? 0 : model.addEdgeType(kind),
                                blueprint.weight(row),
                                tables.isDirected(row));
                edge.setLabel(blueprint.edgeLabel(row));
                // As after Gephi's own import: an edge without a colour takes that of its nodes.
                edge.setAlpha(0);
                edges.add(edge);
            }
            setCells(model.getNodeTable(), blueprint.nodeColumns, nodes);
            setCells(model.getEdgeTable(), blueprint.edgeColumns, edges);
            graph.addAllNodes(nodes);
            graph.addAllEdges(edges);
        } finally {
            graph.writeUnlock();
        }
    }

    private static void setCells(Table table, List<TypedColumn> columns, List<? extends Element> rows) {
        for (TypedColumn cells : columns) {
            Column column = cells.addTo(table);
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).setAttribute(column, cells.value(row));
            }
        }
    }
}
