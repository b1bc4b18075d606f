package org.sojourn.plugin.internal.panel;

import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.sojourn.plugin.internal.look.FirstView;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.RunListener;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.plugin.internal.view.Viewer;

/** The dockable window. It follows the current workspace. */
@TopComponent.Description(preferredID = SojournWindow.ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "filtersmode", openAtStartup = false, roles = "overview", position = 2000)
@ActionID(category = "Window", id = "org.sojourn.panel")
@ActionReferences({
    @ActionReference(path = Menus.PATH, position = 2000),
    @ActionReference(path = "Menu/Window", position = 1450)
})
@TopComponent.OpenActionRegistration(displayName = "#openPanel", preferredID = SojournWindow.ID)
public final class SojournWindow extends TopComponent {
    static final String ID = "SojournPanel";
    private static final long serialVersionUID = 1L;
    private static final int WIDTH_IN_EMS = 28;
    private static final int LAYOUT_MILLIS = 150;

    private final transient ResultsPanel panel = new ResultsPanel();
    private final transient WorkspaceListener follower = new Follower();

    public SojournWindow() {
        Texts texts = Texts.of(SojournWindow.class);
        setName(texts.get("window"));
        setToolTipText(texts.get("window.tip"));
        getAccessibleContext().setAccessibleDescription(texts.get("window.tip"));
        setLayout(new BorderLayout());
        add(panel);
    }

    /** Paints each finished run, and brings the panel to the front. */
    @ServiceProvider(service = RunListener.class)
    public static final class Opener implements RunListener {
        @Override
        public void finished(WorkspaceState state, Run run) {
            Viewer.of(state).finished(run);
            if (GraphicsEnvironment.isHeadless()) {
                return;
            }
            WindowManager windows = WindowManager.getDefault();
            TopComponent window = windows.findTopComponent(ID);
            // The data laboratory and Preview need their whole width.
            if (window != null
                    && (window.isOpened()
                            || windows.getRole() == null
                            || windows.getRole().equals("overview"))) {
                if (!window.isOpened()) {
                    window.open();
                    FirstView.fit(state.workspace());
                }
                window.requestVisible();
            }
        }
    }

    @Override
    protected void componentOpened() {
        Lookup.getDefault().lookup(ProjectController.class).addWorkspaceListener(follower);
        panel.follow(Viewer.current());
        // At start-up the width is the one that the user left.
        if (WindowManager.getDefault().getMainWindow().isShowing()) {
            Timer laidOut = new Timer(LAYOUT_MILLIS, event -> {
                if (isShowing()) {
                    Widening.widen(this, WIDTH_IN_EMS * Controls.smallFont().getSize());
                }
            });
            laidOut.setRepeats(false);
            laidOut.start();
        }
    }

    @Override
    protected void componentClosed() {
        Lookup.getDefault().lookup(ProjectController.class).removeWorkspaceListener(follower);
        panel.follow(Optional.empty());
    }

    private final class Follower implements WorkspaceListener {
        private void follow() {
            SwingUtilities.invokeLater(() -> panel.follow(Viewer.current().filter(viewer -> isOpened())));
        }

        @Override
        public void initialize(Workspace workspace) {
            // It matters only once it is selected.
        }

        @Override
        public void select(Workspace workspace) {
            follow();
        }

        @Override
        public void unselect(Workspace workspace) {
            follow();
        }

        @Override
        public void close(Workspace workspace) {
            follow();
        }

        @Override
        public void disable() {
            follow();
        }
    }
}
