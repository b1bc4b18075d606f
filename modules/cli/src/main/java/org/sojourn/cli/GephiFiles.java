package org.sojourn.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Styles;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Projects and the other files that only Gephi reads. No other class touches the Toolkit, which is slow to start. */
final class GephiFiles {
    private GephiFiles() {}

    /** Opens a project's current workspace, with its saved inputs and those of Sojourn's columns that texts name. */
    static NetworkFile project(Source source, List<String> texts) {
        Path path = source.path();
        if (path == null) {
            throw source.error("a project cannot be read from a pipe. Name its file.");
        }
        silenceGephi();
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        try {
            projects.openProject(path.toAbsolutePath().toFile());
        } catch (RuntimeException e) {
            throw unreadable(source, "a Gephi project", e);
        }
        try {
            WorkspaceState state = WorkspaceState.current()
                    .orElseThrow(() ->
                            source.error("the project has no workspace, or is damaged. Save it again from Gephi."));

            if (state.hasUnreadSettings()) {
                throw source.error("its settings are damaged, or from a later version of Sojourn. Update Sojourn, or"
                        + " export the graph as GEXF.");
            }
            return new NetworkFile(tables(state, source.name(), texts), state.inputs());
        } finally {
            projects.closeCurrentProject();
        }
    }

    private static GraphTables tables(WorkspaceState state, String name, List<String> texts) {
        Inputs inputs = state.inputs();
        List<String> wanted = new ArrayList<>(texts);
        wanted.addAll(inputs.options().asMap().values());
        GraphSnapshot snapshot = GraphSnapshot.of(state.graphModel().getGraph(), name, wanted, Progress.NONE);
        GraphTables tables = snapshot.tables();
        for (Node node : snapshot.nodes()) {
            int row = snapshot.rowOf(node);
            tables.setPosition(row, node.x(), node.y());
            tables.nodeStyles().setColour(row, node.getRGBA());
            tables.nodeStyles().setSize(row, node.size());
        }
        List<Edge> edges = snapshot.edges();
        for (int row = 0; row < edges.size(); row++) {
            // An edge with no colour of its own is transparent, and is drawn in those of its ends.
            if (edges.get(row).alpha() > 0) {
                tables.edgeStyles().setColour(row, edges.get(row).getRGBA());
            }
        }
        tables.note("Read the workspace " + Wording.quote(state.name()) + ", with no filter"
                + (inputs.equals(Inputs.NONE) ? "." : ", and with its saved settings."));
        return tables;
    }

    /** Takes the rows from the importer's drafts, before Gephi would merge parallel edges or drop those of weight 0. */
    static GraphTables imported(Source source) {
        silenceGephi();
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        Container container;
        try (Reader reader = source.openText()) {
            container = imports.importFile(reader, imports.getFileImporter("." + source.extension()));
        } catch (IOException e) {
            throw source.failure(e);
        } catch (RuntimeException e) {
            throw unreadable(source, "a ." + source.extension() + " file", e);
        }
        if (container == null) {
            throw source.error("Gephi cannot read this file. Check that it is complete.");
        }
        GraphTables graph = new GraphTables(source.name());
        for (Iterator<Issue> issues = container.getReport().getIssues(Integer.MAX_VALUE); issues.hasNext(); ) {
            Issue issue = issues.next();
            if (Set.of(Issue.Level.SEVERE, Issue.Level.CRITICAL).contains(issue.getLevel())) {
                throw source.error(issue.getMessage() + " (so says Gephi's importer). Correct the file.");
            }
            if (issue.getLevel() == Issue.Level.WARNING && graph.notes().size() < 5) {
                graph.note("Gephi's importer warns: " + issue.getMessage());
            }
        }
        fill(graph, container.getUnloader());
        return graph;
    }

    private static void fill(GraphTables graph, ContainerUnloader drafts) {
        for (NodeDraft node : drafts.getNodes()) {
            int row = graph.node(node.getId());
            graph.setLabel(row, node.getLabel());
            graph.setPosition(row, node.getX(), node.getY());
            graph.nodeStyles().setSize(row, node.getSize());
            copy(node, drafts.getNodeColumns(), graph.nodes(), graph.nodeStyles(), row);
        }
        for (EdgeDraft edge : drafts.getEdges()) {
            boolean undirected = edge.getDirection() == null
                    ? drafts.getEdgeDefault() == EdgeDirectionDefault.UNDIRECTED
                    : edge.getDirection() == EdgeDirection.UNDIRECTED;
            int row = graph.addEdge(
                    graph.node(edge.getSource().getId()),
                    graph.node(edge.getTarget().getId()),
                    !undirected,
                    edge.getId());
            graph.edges().column("weight", "Weight").set(row, edge.getWeight());
            copy(edge, drafts.getEdgeColumns(), graph.edges(), graph.edgeStyles(), row);
        }
    }

    private static void copy(ElementDraft element, Iterable<ColumnDraft> columns, Table table, Styles styles, int row) {
        if (element.getColor() != null) {
            styles.setColour(row, element.getColor().getRGB());
        }
        for (ColumnDraft column : columns) {
            Object value = element.getValue(column.getId());
            if (value != null || column.getDefaultValue() != null) {
                table.column(column.getId(), column.getTitle())
                        .setValue(row, value == null ? column.getDefaultValue() : value);
            }
        }
    }

    private static InputException unreadable(Source source, String kind, RuntimeException cause) {
        return new InputException(
                source.name() + ": Gephi cannot read it as " + kind + ". Check that it is complete, or save it again.",
                cause);
    }

    /** Gephi logs stack traces for what it then throws, and Sojourn reports that in its own words. */
    private static void silenceGephi() {
        Logger.getLogger("").setLevel(Level.OFF);
    }
}
