package org.sojourn.plugin.internal.importing;

import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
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
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Opens a network in a workspace of its own, placed, with its demands. Not for the Swing thread. */
public final class Workspaces {
    private Workspaces() {}

    /** Opens a workspace named for the network's file. */
    public static Workspace open(GraphTables graph) {
        return open(graph, Progress.NONE);
    }

    static Workspace open(GraphTables graph, Progress progress) {
        return open(graph, graph.name().replaceFirst("(?i)(?<=.)(\\.\\w+)?(\\.gz)?$", ""), progress);
    }

    /** Opens a workspace, and a project if there is none. A failure or Cancel leaves no workspace behind. */
    public static Workspace open(GraphTables graph, String name, Progress progress) {
        Blueprint blueprint = new Blueprint(graph);
        progress.checkCancelled();
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        Optional<Workspace> placeholder = projects.getCurrentProject() == null
                ? Optional.of(onSwingThread(projects::openNewWorkspace))
                : Optional.empty();
        // Filled out of sight, since the window would wait for the lock of a graph that it shows.
        Workspace workspace = onSwingThread(() -> projects.newWorkspace(projects.getCurrentProject()));
        try {
            onSwingThread(workspace, made -> projects.renameWorkspace(made, name));
            WorkspaceState state = WorkspaceState.of(workspace);
            fill(state.graphModel(), blueprint, progress);
            blueprint.applyTo(state);
            onSwingThread(workspace, projects::openWorkspace);
            return workspace;
        } catch (RuntimeException | OutOfMemoryError e) {
            onSwingThread(workspace, projects::deleteWorkspace);
            throw e;
        } finally {
            placeholder.ifPresent(empty -> onSwingThread(empty, projects::deleteWorkspace));
        }
    }

    private static void onSwingThread(Workspace workspace, Consumer<Workspace> change) {
        onSwingThread(() -> {
            change.accept(workspace);
            return workspace;
        });
    }

    /** Gephi waits for the Swing thread while it holds the project's lock, which that thread may want. */
    private static Workspace onSwingThread(Supplier<Workspace> change) {
        return GraphicsEnvironment.isHeadless() || SwingUtilities.isEventDispatchThread()
                ? change.get()
                : CompletableFuture.supplyAsync(change, SwingUtilities::invokeLater)
                        .join();
    }

    private static void fill(GraphModel model, Blueprint blueprint, Progress progress) {
        GraphTables tables = blueprint.graph;
        Graph graph = model.getGraph();
        // Columns come first: adding one later would make every element's cells anew.
        ObjIntConsumer<Element> nodeCells = addColumns(model.getNodeTable(), blueprint.nodeColumns);
        ObjIntConsumer<Element> edgeCells = addColumns(model.getEdgeTable(), blueprint.edgeColumns);
        Node[] nodes = new Node[tables.nodeCount()];
        for (int row = 0; row < nodes.length; row++) {
            progress.checkCancelled();
            Node node = model.factory().newNode(tables.nodeId(row));
            node.setLabel(blueprint.label(row));
            node.setPosition(blueprint.x(row), blueprint.y(row));
            node.setSize(blueprint.nodeSize());
            node.setColor(Blueprint.NODE_COLOUR);
            nodeCells.accept(node, row);
            graph.addNode(node);
            nodes[row] = node;
        }
        for (int row = 0; row < tables.edgeCount(); row++) {
            progress.checkCancelled();
            String kind = blueprint.kind(row);
            Edge edge = model.factory()
                    .newEdge(
                            blueprint.edgeId(row),
                            nodes[tables.source(row)],
                            nodes[tables.target(row)],
                            kind == null ? 0 : model.addEdgeType(kind),
                            blueprint.weight(row),
                            tables.isDirected(row));
            edge.setLabel(blueprint.edgeLabel(row));
            // As after Gephi's own import: an edge without a colour takes that of its nodes.
            edge.setAlpha(0);
            edgeCells.accept(edge, row);
            graph.addEdge(edge);
        }
    }

    /** Returns what gives an element the cells of a row. */
    private static ObjIntConsumer<Element> addColumns(Table table, List<TypedColumn> cells) {
        Column[] columns = cells.stream().map(column -> column.addTo(table)).toArray(Column[]::new);
        return (element, row) -> {
            for (int i = 0; i < columns.length; i++) {
                element.setAttribute(columns[i], cells.get(i).value(row));
            }
        };
    }
}
