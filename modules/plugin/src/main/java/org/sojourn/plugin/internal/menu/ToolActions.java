package org.sojourn.plugin.internal.menu;

import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.plugin.internal.form.PresentPrice;
import org.sojourn.plugin.internal.form.ToolForm;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Dialogs;
import org.sojourn.plugin.internal.ui.Menus;

/** The menu items that open a tool's dialog and then run it. */
public final class ToolActions extends GraphAction {
    private final Tool tool;

    private ToolActions(Tool tool) {
        this.tool = tool;
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.analyze")
    @ActionRegistration(displayName = "#analyze")
    @ActionReference(path = Menus.PATH, position = 100)
    public static ActionListener analyze() {
        return new ToolActions(Tool.ANALYZE);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.analyzeTree")
    @ActionRegistration(displayName = "#analyzeTree")
    @ActionReference(path = Menus.PATH, position = 200)
    public static ActionListener analyzeTree() {
        return new ToolActions(Tool.TREE);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.simulate")
    @ActionRegistration(displayName = "#simulate")
    @ActionReference(path = Menus.PATH, position = 300, separatorAfter = 950)
    public static ActionListener simulate() {
        return new ToolActions(Tool.SIMULATE);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.failures")
    @ActionRegistration(displayName = "#failures")
    @ActionReference(path = Menus.PATH, position = 1000)
    public static ActionListener failures() {
        return new ToolActions(Tool.FAILURES);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.optimizeRouting")
    @ActionRegistration(displayName = "#optimizeRouting")
    @ActionReference(path = Menus.PATH, position = 1100)
    public static ActionListener optimizeRouting() {
        return new ToolActions(Tool.ROUTING);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.optimizeCapacity")
    @ActionRegistration(displayName = "#optimizeCapacity")
    @ActionReference(path = Menus.PATH, position = 1200)
    public static ActionListener optimizeCapacity() {
        return new ToolActions(Tool.CAPACITY);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.optimizeFairness")
    @ActionRegistration(displayName = "#optimizeFairness")
    @ActionReference(path = Menus.PATH, position = 1300)
    public static ActionListener optimizeFairness() {
        return new ToolActions(Tool.FAIRNESS);
    }

    @Override
    void perform(WorkspaceState state, GraphSnapshot snapshot, Inputs inputs) {
        if (tool == Tool.CAPACITY) {
            Tasks.run(
                    TEXTS.get("reading"),
                    progress -> PresentPrice.offered(inputs, snapshot.tables()),
                    priced -> ask(state, snapshot, priced));
        } else {
            ask(state, snapshot, inputs);
        }
    }

    private void ask(WorkspaceState state, GraphSnapshot snapshot, Inputs inputs) {
        ToolForm form = new ToolForm(tool, snapshot, inputs);
        if (Dialogs.ask(TEXTS.get("title", tool.title()), form.panel(), form::onSoundness)) {
            Runner.start(tool, state, form.inputs());
        }
    }
}
