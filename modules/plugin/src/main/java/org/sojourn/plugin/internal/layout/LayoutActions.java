package org.sojourn.plugin.internal.layout;

import java.awt.event.ActionListener;
import org.gephi.graph.api.Graph;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.plugin.internal.look.FirstView;
import org.sojourn.plugin.internal.menu.WorkspaceAction;
import org.sojourn.plugin.internal.probe.NodeBox;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Dialogs;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.view.Viewer;

/** The layouts in Plugins > Sojourn. */
public final class LayoutActions extends WorkspaceAction {
    private static final String PATH = Menus.PATH + "/Layouts";

    private static final int LETTERS = 44;

    private final SojournLayout layout;

    private LayoutActions(SojournLayoutBuilder builder) {
        layout = builder.buildLayout();
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.layout.map")
    @ActionRegistration(displayName = "#map")
    @ActionReference(path = PATH, position = 100)
    public static ActionListener map() {
        return new LayoutActions(new LatencyMapLayout.Builder());
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.layout.rings")
    @ActionRegistration(displayName = "#rings")
    @ActionReference(path = PATH, position = 200)
    public static ActionListener rings() {
        return new LayoutActions(new LatencyRingsLayout.Builder());
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.layout.geographic")
    @ActionRegistration(displayName = "#geographic")
    @ActionReference(path = PATH, position = 300)
    public static ActionListener geographic() {
        return new LayoutActions(new GeographicLayout.Builder());
    }

    @Override
    protected void perform(WorkspaceState state) {
        if (layout instanceof LatencyRingsLayout && !askForCentre((LatencyRingsLayout) layout, state)) {
            return;
        }
        Tasks.run(layout.getBuilder().getName(), progress -> layout.apply(state, progress), meaning -> {
            // A look sizes nodes by the graph's extent, which has changed.
            Viewer.of(state).repaint();
            FirstView.fit(state.workspace());
            Messages.status(meaning);
        });
    }

    private static boolean askForCentre(LatencyRingsLayout rings, WorkspaceState state) {
        Graph graph = state.graphModel().getGraphVisible();
        if (graph.getNode(rings.getCentre()) == null) {
            rings.setCentre(NodeBox.isListed(graph) ? NodeBox.hub(graph) : "");
        }
        Rows form = new Rows(SojournLayout.TEXTS)
                .wide(new Paragraph(SojournLayout.TEXTS.get("rings.about"), LETTERS))
                .labelled("centre", NodeBox.of(graph, rings.getCentre(), rings::setCentre))
                .direction(rings.getOutbound(), rings::setOutbound);
        return Dialogs.ask(rings.getBuilder().getName(), form, validity -> {});
    }
}
