package org.sojourn.plugin.internal.look;

import java.awt.GraphicsEnvironment;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.openide.util.RequestProcessor;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Makes a freshly opened network readable: in the middle of the window, with visible edges, and named if small. */
public final class FirstView {
    /** The graph window takes over a new workspace's camera a moment after it is selected. */
    private static final int SETTLING_MILLIS = 500;

    private FirstView() {}

    /** Returns at once. */
    public static void show(Workspace workspace) {
        onceSettled(workspace, proportions -> {
            new Display(workspace, new Appearance()).applyToOverview(proportions, proportions.hasRoomForAllNames());
            new Overview(workspace).fit(proportions.bounds(), false);
        });
    }

    /** Only zooms to the whole graph, as after a layout or a change of the window's size. Returns at once. */
    public static void fit(Workspace workspace) {
        onceSettled(workspace, proportions -> new Overview(workspace).fit(proportions.bounds(), false));
    }

    /** Zooms in on a graph that is lost in the window, and leaves any closer view alone. Returns at once. */
    public static void enlarge(Workspace workspace) {
        onceSettled(workspace, proportions -> new Overview(workspace).fit(proportions.bounds(), true));
    }

    private static void onceSettled(Workspace workspace, Consumer<Proportions> step) {
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        GraphModel model = WorkspaceState.of(workspace).graphModel();
        Runnable measure = () -> {
            Proportions proportions = Locked.read(model, () -> new Proportions(model.getGraphVisible()));
            SwingUtilities.invokeLater(() -> step.accept(proportions));
        };
        RequestProcessor.getDefault().post(measure, SETTLING_MILLIS);
    }
}
