package org.sojourn.plugin.internal.export;

import java.awt.event.ActionListener;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.plugin.internal.menu.WorkspaceAction;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.look.Look;

/** Show report and Export results, in the menu and in the panel. */
public final class ReportActions extends WorkspaceAction {
    private static final Texts OWN_TEXTS = Texts.of(ReportActions.class);

    private final BiConsumer<Run, Optional<Look>> action;

    private ReportActions(BiConsumer<Run, Optional<Look>> action) {
        this.action = action;
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.showReport")
    @ActionRegistration(displayName = "#showReport")
    @ActionReference(path = Menus.PATH, position = 2200)
    public static ActionListener showReport() {
        return new ReportActions(ReportActions::show);
    }

    /** Shows the report of a workspace's latest run. */
    public static void showReportOf(WorkspaceState state) {
        new ReportActions(ReportActions::show).perform(state);
    }

    private static void show(Run run, Optional<Look> look) {
        Tasks.run(
                OWN_TEXTS.get("showReport.task"),
                progress -> new Reports().html(run, progress),
                html -> ReportWindow.open(html, () -> Export.ask(run, look)));
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.exportResults")
    @ActionRegistration(displayName = "#exportResults")
    @ActionReference(path = Menus.PATH, position = 2300)
    public static ActionListener exportResults() {
        return new ReportActions(Export::ask);
    }

    @Override
    protected void perform(WorkspaceState state) {
        state.run()
                .ifPresentOrElse(
                        run -> action.accept(run, Viewer.of(state).scene().look()),
                        () -> Messages.info(OWN_TEXTS.get("noResults")));
    }
}
