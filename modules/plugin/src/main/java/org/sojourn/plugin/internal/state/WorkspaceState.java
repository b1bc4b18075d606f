package org.sojourn.plugin.internal.state;

import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeListener;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.graph.ResultColumns;

/** A workspace's inputs, which are saved with it, and its latest run, which is not. Safe on any thread. */
public final class WorkspaceState {
    private final Workspace workspace;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Object publishing = new Object();
    private volatile Inputs inputs = Inputs.NONE;
    private volatile @Nullable Inputs attempted;
    private volatile @Nullable Run run;
    private volatile List<SavedInputs> unread = List.of();

    private WorkspaceState(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns a workspace's state, making it on first use. */
    public static synchronized WorkspaceState of(Workspace workspace) {
        WorkspaceState state = workspace.getLookup().lookup(WorkspaceState.class);
        if (state == null) {
            state = new WorkspaceState(workspace);
            workspace.add(state);
        }
        return state;
    }

    /** Returns the state of the current workspace; nothing if no project is open. */
    public static Optional<WorkspaceState> current() {
        return Optional.ofNullable(Lookup.getDefault().lookup(ProjectController.class))
                .map(ProjectController::getCurrentWorkspace)
                .map(WorkspaceState::of);
    }

    public Workspace workspace() {
        return workspace;
    }

    public String name() {
        return workspace.getName();
    }

    public GraphModel graphModel() {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    }

    /** Reads the visible graph, with any of Sojourn's own columns that these inputs name. */
    public GraphSnapshot readGraph(Inputs forInputs) {
        return readGraph(forInputs, Progress.NONE);
    }

    /** Reads the visible graph, unless that is cancelled. */
    public GraphSnapshot readGraph(Inputs forInputs, Progress progress) {
        return GraphSnapshot.of(
                graphModel().getGraphVisible(),
                name(),
                forInputs.options().asMap().values(),
                progress);
    }

    public Inputs inputs() {
        return inputs;
    }

    public void setInputs(Inputs newInputs) {
        inputs = newInputs;
        attempted = null;
        fireChange();
    }

    /** Makes a table the demands that runs use; null or a table with no rows removes them. */
    public void setDemands(@Nullable Table demands) {
        setInputs(inputs.using(InputTable.DEMANDS, demands == null || demands.rowCount() == 0 ? null : demands));
    }

    /** Returns what a dialog starts from: the inputs of a run that failed or was cancelled, or else the saved ones. */
    public Inputs draft() {
        Inputs last = attempted;
        return last == null ? inputs : last;
    }

    /** Remembers inputs for the next dialog, without making them the project's. */
    public void setDraft(Inputs draft) {
        attempted = draft;
    }

    public Optional<Run> run() {
        return Optional.ofNullable(run);
    }

    /** Writes a run's columns and makes it the latest. Not for the Swing thread. */
    public void publish(Run newRun) {
        publish(newRun, Progress.NONE);
    }

    /** Publishes a run. If that is cancelled or fails, the earlier run stays the latest. */
    public void publish(Run newRun, Progress progress) {
        ResultColumns columns = newRun.columns(progress);
        synchronized (publishing) {
            try {
                DataLaboratory.around(this, () -> columns.write(progress));
                run = newRun;
            } finally {
                fireChange();
            }
        }
    }

    /** Publishes a run in place of another, unless that is not the latest any more. Returns whether it did. */
    public boolean replace(Run expected, Run next) {
        synchronized (publishing) {
            boolean latest = expected.equals(run);
            if (latest) {
                publish(next);
            }
            return latest;
        }
    }

    /** Removes Sojourn's columns and forgets the latest run. Returns the number of columns removed. */
    public int clearResults() {
        synchronized (publishing) {
            run = null;
            int removed = ResultColumns.clear(graphModel());
            fireChange();
            return removed;
        }
    }

    /** Whether the graph or the inputs have changed since the latest run. */
    public boolean isOutdated() {
        Run latest = run;
        return latest != null
                && (!latest.inputs().equals(inputs) || latest.snapshot().isOutdated());
    }

    /** Whether the project holds settings that this version cannot read. They are saved again as they came. */
    public boolean hasUnreadSettings() {
        return !unread.isEmpty();
    }

    List<SavedInputs> unread() {
        return unread;
    }

    void keepUnread(List<SavedInputs> saved) {
        unread = List.copyOf(saved);
    }

    /** Listens, on the Swing thread, for new inputs, a new run, and cleared results. */
    public void addChangeListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    public void removeChangeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }

    private void fireChange() {
        if (changes.hasListeners()) {
            SwingUtilities.invokeLater(changes::fireChange);
        }
    }
}
