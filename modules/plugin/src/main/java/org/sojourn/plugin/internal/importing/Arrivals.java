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
import org.openide.modules.Modules;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.draft.Gaps;
import org.sojourn.plugin.internal.state.WorkspaceState;

/**
 * Follows a file through Gephi's import to its workspace, to give that its demands. An importer never sees the
 * workspace, but Gephi sets the file's name as its source.
 */
final class Arrivals implements WorkspaceListener {
    private static final Arrivals INSTANCE = new Arrivals();

    /** By file name. That of a cancelled import stays until the file is opened again. */
    private final Map<String, Blueprint> expected = new ConcurrentHashMap<>();

    private boolean listening;

    private Arrivals() {}

    static void expect(String fileName, Blueprint blueprint) {
        INSTANCE.expected.put(fileName, blueprint);
        INSTANCE.listen();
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
                Gaps gaps = Gaps.of(blueprint.graph);
                // Where Gephi has its import dialog, that has shown the account already.
                if (gaps.missingSpeeds() + gaps.missingLengths() > 0
                        || Modules.getDefault().findCodeNameBase("org.gephi.desktop.import") == null) {
                    SwingUtilities.invokeLater(() -> AccountDialog.show(state, blueprint.graph, gaps));
                }
            }
        }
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
