package org.sojourn.plugin.internal.menu;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;

/** A menu item that needs a graph, and says how to get one where there is none. */
public abstract class WorkspaceAction implements ActionListener {
    static final Texts TEXTS = Texts.of(WorkspaceAction.class);

    /** Acts on the current workspace, on the Swing thread. */
    protected abstract void perform(WorkspaceState state);

    @Override
    public final void actionPerformed(ActionEvent event) {
        WorkspaceState.current().ifPresentOrElse(this::perform, () -> Messages.info(TEXTS.get("noProject")));
    }
}
