package org.sojourn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Gephi's projects. Only this class and {@link GephiImports} touch the Toolkit, which is slow to start. */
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

    static InputException unreadable(Source source, String kind, RuntimeException cause) {
        return new InputException(
                source.name() + ": Gephi cannot read it as " + kind + ". Check that it is complete, or save it again.",
                cause);
    }

    /** Gephi logs stack traces for what it then throws, and Sojourn reports that in its own words. */
    static void silenceGephi() {
        Logger.getLogger("").setLevel(Level.OFF);
    }
}
