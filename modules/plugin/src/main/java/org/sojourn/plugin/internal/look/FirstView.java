package org.sojourn.plugin.internal.look;

import javax.swing.Timer;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Makes a freshly opened network readable: in the middle of the window, with visible edges, and named if small. */
public final class FirstView {
    /** The graph window takes over a new workspace's camera a moment after it is selected. */
    private static final int SETTLING_MILLIS = 500;

    private FirstView() {}

    /** Returns at once. Not for the Swing thread, since it reads the graph. */
    public static void show(Workspace workspace) {
        if (java.awt.GraphicsEnvironment.isHeadless()) {
            return;
        }
        GraphModel model = WorkspaceState.of(workspace).graphModel();
        Proportions proportions = Locked.read(model, () -> new Proportions(model.getGraph()));
        Timer timer = new Timer(SETTLING_MILLIS, event -> {
            new Display(workspace, new Appearance()).applyToOverview(proportions, proportions.hasRoomForAllNames());
            new Overview(workspace).fit(proportions.bounds());
        });
        timer.setRepeats(false);
        timer.start();
    }
}
