package org.sojourn.plugin.internal.importing;

import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.SwingUtilities;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceInformation;
import org.gephi.project.api.WorkspaceListener;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.sojourn.formats.internal.draft.Gaps;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.plugin.internal.look.FirstView;
import org.sojourn.plugin.internal.state.WorkspaceState;

/**
 * Follows a file through Gephi's import to its workspace, to give that its demands. An importer never sees the
 * workspace, but Gephi sets the file's name as its source.
 */
final class Arrivals implements WorkspaceListener {
    private static final Arrivals INSTANCE = new Arrivals();
    private static final int MILLIS_BETWEEN_LOOKS = 100;
    private static final int MOST_LOOKS = 100;

    /** By file name. That of a cancelled import stays until the file is opened again. */
    private final Map<String, Blueprint> expected = new ConcurrentHashMap<>();

    private boolean listening;

    private Arrivals() {}

    static void expect(String fileName, Blueprint blueprint) {
        INSTANCE.expected.put(fileName, blueprint);
        INSTANCE.listen();
    }

    /** Forgets a cancelled import, whose demands would go to the next file of that name. */
    static void forget(String fileName) {
        INSTANCE.expected.remove(fileName);
    }

    private synchronized void listen() {
        if (!listening) {
            listening = true;
            ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
            projects.addWorkspaceListener(this);
            Project project = projects.getCurrentProject();
            if (project != null) {
                project.getWorkspaces().forEach(this::initialize);
            }
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Workspace has taken over its getters, but not its listeners.
    public void initialize(Workspace workspace) {
        workspace.getLookup().lookup(WorkspaceInformation.class).addChangeListener(event -> {
            if (WorkspaceInformation.EVENT_SET_SOURCE.equals(event.getPropertyName())) {
                arrive(workspace, String.valueOf(event.getNewValue()));
            }
        });
    }

    private void arrive(Workspace workspace, String fileName) {
        Blueprint blueprint = expected.remove(fileName);
        if (blueprint != null) {
            WorkspaceState state = WorkspaceState.of(workspace);
            blueprint.applyTo(state);
            if (!GraphicsEnvironment.isHeadless()) {
                presentOnceFilled(state, blueprint.graph, MOST_LOOKS);
            }
        }
    }

    /** Gephi fills the workspace after naming its source, and tells nobody when it is done. */
    private static void presentOnceFilled(WorkspaceState state, GraphTables graph, int looksLeft) {
        RequestProcessor.getDefault()
                .post(
                        () -> {
                            if (looksLeft > 0 && state.graphModel().getGraph().getEdgeCount() < graph.edgeCount()) {
                                presentOnceFilled(state, graph, looksLeft - 1);
                                return;
                            }
                            FirstView.show(state.workspace());
                            Gaps gaps = Gaps.of(graph);
                            SwingUtilities.invokeLater(() -> AccountDialog.show(state, graph, gaps));
                        },
                        MILLIS_BETWEEN_LOOKS);
    }

    @Override
    public void select(Workspace workspace) {}

    @Override
    public void unselect(Workspace workspace) {}

    @Override
    public void close(Workspace workspace) {}

    @Override
    public void disable() {}
}
