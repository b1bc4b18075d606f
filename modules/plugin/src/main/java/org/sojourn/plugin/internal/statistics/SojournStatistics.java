package org.sojourn.plugin.internal.statistics;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.ReportSource;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Meter;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.words.Figures;

/** The analysis as a Gephi statistic. Saved projects name this class: it keeps its name and package. */
public final class SojournStatistics implements Statistics, LongTask {
    static final Texts TEXTS = Texts.of(SojournStatistics.class);

    private final Meter meter = new Meter();
    private volatile @Nullable Inputs inputs;
    private volatile String report = "";
    private volatile String value = "";

    /** Sets the inputs of the run. Without them it takes the workspace's. */
    void setInputs(Inputs chosen) {
        inputs = chosen;
    }

    /** Never throws: Gephi would leave the entry running for ever. A failure becomes the report. */
    @Override
    public void execute(GraphModel model) {
        try {
            WorkspaceState state = stateOf(model);
            Run run =
                    Runner.run(Tool.ANALYZE, state, Optional.ofNullable(inputs).orElse(state.inputs()), meter);
            value = Figures.text(run.result().summary().column("latency"), 0);
            SwingUtilities.invokeLater(Runner.announcement(state, run));
            report = reportOn(run);
        } catch (CancellationException e) {
            report = page(TEXTS.get("cancelled"));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            report = page(Messages.explain(e));
        }
    }

    private String reportOn(Run run) {
        try {
            ReportSource source = Lookup.getDefault().lookup(ReportSource.class);
            return source == null ? page(TEXTS.get("noReport")) : source.html(run, meter);
        } catch (CancellationException e) {
            return page(TEXTS.get("noReport"));
        } catch (IOException e) {
            return page(TEXTS.get("noReport") + " " + Messages.explain(e));
        }
    }

    private static WorkspaceState stateOf(GraphModel model) {
        Project project = Lookup.getDefault().lookup(ProjectController.class).getCurrentProject();
        return Optional.ofNullable(project).stream()
                .flatMap(open -> open.getWorkspaces().stream())
                .filter(workspace -> model.equals(workspace.getLookup().lookup(GraphModel.class)))
                .findFirst()
                .map(WorkspaceState::of)
                .orElseThrow(() -> new InputException(TEXTS.get("noWorkspace")));
    }

    private static String page(String text) {
        // Gephi strips "file:" from a report when it saves it.
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(":", "&#58;");
        return "<html><body><h1>Sojourn</h1><p>" + escaped.replace("\n", "<br>") + "</p></body></html>";
    }

    /** Returns the mean latency with its unit, for the panel's entry; empty until there is one. */
    String value() {
        return value;
    }

    @Override
    public String getReport() {
        return report;
    }

    @Override
    public boolean cancel() {
        meter.cancel();
        return true;
    }

    @Override
    public void setProgressTicket(@Nullable ProgressTicket ticket) {
        if (ticket != null) {
            ticket.start();
            meter.showOn(ticket::progress, ticket::switchToDeterminate, ticket::progress);
        }
    }
}
