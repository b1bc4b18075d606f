package org.sojourn.plugin.internal.menu;

import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Messages;

/** A menu item whose dialog needs the visible graph, which is read in the background first. */
abstract class GraphAction extends WorkspaceAction {
    /** Opens the dialog, on the Swing thread. */
    abstract void perform(WorkspaceState state, GraphSnapshot snapshot, Inputs inputs);

    @Override
    protected final void perform(WorkspaceState state) {
        Inputs inputs = state.draft();
        Tasks.run(TEXTS.get("reading"), progress -> state.readGraph(inputs, progress), snapshot -> {
            if (snapshot.nodes().isEmpty()) {
                Messages.info(TEXTS.get(snapshot.hiddenNodes() > 0 ? "allHidden" : "noGraph"));
            } else {
                perform(state, snapshot, inputs);
            }
        });
    }
}
