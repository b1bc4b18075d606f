package org.sojourn.plugin.internal.menu;

import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.table.TableEditor;
import org.sojourn.plugin.internal.ui.Menus;

/** The menu items that edit the workspace's demands and routes. */
public final class TableActions extends GraphAction {
    private final InputTable kind;

    private TableActions(InputTable kind) {
        this.kind = kind;
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.demands")
    @ActionRegistration(displayName = "#demands")
    @ActionReference(path = Menus.PATH, position = 3300, separatorBefore = 2950)
    public static ActionListener demands() {
        return new TableActions(InputTable.DEMANDS);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.routes")
    @ActionRegistration(displayName = "#routes")
    @ActionReference(path = Menus.PATH, position = 3400)
    public static ActionListener routes() {
        return new TableActions(InputTable.ROUTES);
    }

    @Override
    void perform(WorkspaceState state, GraphSnapshot snapshot, Inputs inputs) {
        TableEditor.edit(
                kind,
                inputs.table(kind).orElse(null),
                snapshot.tables(),
                edited -> state.setInputs(state.inputs().using(kind, edited)));
    }
}
