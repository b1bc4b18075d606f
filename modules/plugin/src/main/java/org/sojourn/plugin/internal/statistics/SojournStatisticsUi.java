package org.sojourn.plugin.internal.statistics;

import java.awt.event.HierarchyEvent;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import org.gephi.graph.api.Graph;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.BaseProgressUtils;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.plugin.internal.form.ToolForm;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** The entry in the Statistics panel, with the same form as the menu's Analyze. */
@ServiceProvider(service = StatisticsUI.class)
public final class SojournStatisticsUi implements StatisticsUI {
    /** Up to this many nodes and edges are read quicker than a progress dialog shows. */
    private static final int SMALL = 50_000;

    private volatile @Nullable ToolForm form;
    private volatile @Nullable SojournStatistics statistics;

    @Override
    public @Nullable JPanel getSettingsPanel() {
        ToolForm made = WorkspaceState.current()
                .map(state -> new ToolForm(Tool.ANALYZE, read(state), state.draft()))
                .orElse(null);
        form = made;
        if (made == null) {
            return null;
        }
        JPanel panel = made.panel();
        panel.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && panel.isShowing()) {
                guardOk(made);
            }
        });
        return panel;
    }

    /** Gephi wants the panel at once, on the Swing thread, so a large graph is read behind a dialog. */
    private static GraphSnapshot read(WorkspaceState state) {
        Graph graph = state.graphModel().getGraph();
        if (graph.getNodeCount() + graph.getEdgeCount() <= SMALL) {
            return state.readGraph(state.draft());
        }
        return BaseProgressUtils.showProgressDialogAndRun(
                handle -> state.readGraph(state.draft()), SojournStatistics.TEXTS.get("reading"), false);
    }

    /** Gephi owns this dialog and offers no switch for OK, which is its default button only until it is disabled. */
    private static void guardOk(ToolForm shown) {
        JRootPane dialog = shown.panel().getRootPane();
        if (dialog != null && dialog.getDefaultButton() != null) {
            JButton ok = dialog.getDefaultButton();
            shown.onSoundness(sound -> {
                ok.setEnabled(sound);
                if (sound) {
                    dialog.setDefaultButton(ok);
                }
            });
        }
    }

    @Override
    public void setup(Statistics toRun) {
        statistics = (SojournStatistics) toRun;
    }

    /** Gephi calls this after OK, and again off the Swing thread after the run, when the form is gone. */
    @Override
    public void unsetup() {
        ToolForm closed = form;
        SojournStatistics toRun = statistics;
        form = null;
        if (closed != null && toRun != null) {
            toRun.setInputs(closed.inputs());
        }
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return SojournStatistics.class;
    }

    @Override
    public String getValue() {
        SojournStatistics ran = statistics;
        return ran == null ? "" : ran.value();
    }

    @Override
    public String getDisplayName() {
        return SojournStatistics.TEXTS.get("entry");
    }

    @Override
    public String getShortDescription() {
        return SojournStatistics.TEXTS.get("entry.tip");
    }

    @Override
    public String getCategory() {
        return CATEGORY_NETWORK_OVERVIEW;
    }

    @Override
    public int getPosition() {
        return 50;
    }
}
