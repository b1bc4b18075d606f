package org.sojourn.plugin.internal.menu;

import java.awt.event.ActionListener;
import java.util.function.Consumer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.plugin.internal.run.Proposals;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Messages;

/** The menu items that act on the latest results. */
public final class ResultActions extends WorkspaceAction {
    private final Consumer<WorkspaceState> action;

    private ResultActions(Consumer<WorkspaceState> action) {
        this.action = action;
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.applyProposal")
    @ActionRegistration(displayName = "#applyProposal")
    @ActionReference(path = Menus.PATH, position = 1400)
    public static ActionListener applyProposal() {
        return new ResultActions(Proposals::apply);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.undoProposal")
    @ActionRegistration(displayName = "#undoProposal")
    @ActionReference(path = Menus.PATH, position = 1500, separatorAfter = 1950)
    public static ActionListener undoProposal() {
        return new ResultActions(Proposals::undo);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.clearResults")
    @ActionRegistration(displayName = "#clearResults")
    @ActionReference(path = Menus.PATH, position = 4000, separatorBefore = 3950)
    public static ActionListener clearResults() {
        return new ResultActions(state -> Tasks.run(
                TEXTS.get("clearResults.task"),
                progress -> state.clearResults(),
                removed -> Messages.status(TEXTS.get("clearResults.done", removed))));
    }

    @Override
    protected void perform(WorkspaceState state) {
        action.accept(state);
    }
}
