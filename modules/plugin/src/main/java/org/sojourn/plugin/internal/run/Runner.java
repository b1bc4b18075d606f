package org.sojourn.plugin.internal.run;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.RunListener;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.words.Findings;

/** Reads the visible graph, solves, and writes the columns. A run that fails or is cancelled changes nothing. */
public final class Runner {
    private static final Texts TEXTS = Texts.of(Runner.class);
    private static final Map<WorkspaceState, Runnable> CANCEL_LATEST = Collections.synchronizedMap(new WeakHashMap<>());

    private Runner() {}

    /** Starts an analysis in the background. Its inputs become the workspace's once it succeeds. */
    public static void analyze(WorkspaceState state, Inputs inputs) {
        start(Tool.ANALYZE, state, inputs);
    }

    /** Starts a tool in the background, in place of any that is still running on the workspace. */
    public static void start(Tool tool, WorkspaceState state, Inputs inputs) {
        CANCEL_LATEST.getOrDefault(state, () -> {}).run();
        CANCEL_LATEST.put(
                state,
                Tasks.run(
                        TEXTS.get("task", tool.title()),
                        progress -> announcement(state, run(tool, state, inputs, progress)),
                        Runnable::run));
    }

    /** Runs a tool on this thread, and publishes what it finds. */
    public static Run run(Tool tool, WorkspaceState state, Inputs inputs, Progress progress) {
        Inputs before = state.inputs();
        state.setDraft(inputs);
        progress.report(TEXTS.get("stage.read"), 0);
        GraphSnapshot snapshot = state.readGraph(inputs, progress);
        progress.checkCancelled();
        Problem problem = tool.select(inputs).job(snapshot.tables()).bind();
        Network network = withFilterNote(inputs.network(problem), snapshot);
        progress.checkCancelled();
        Run run = new Run(tool.solve(state.name(), network, problem.settings(), progress), snapshot, inputs);

        state.publish(run, progress);
        // Demands edited while it ran are newer than these.
        if (state.inputs().equals(before)) {
            state.setInputs(inputs);
        }
        return run;
    }

    private static Network withFilterNote(Network network, GraphSnapshot snapshot) {
        if (snapshot.hiddenNodes() + snapshot.hiddenEdges() == 0) {
            return network;
        }
        String warning = TEXTS.get("filtered", snapshot.hiddenNodes(), snapshot.hiddenEdges());
        return network.withRemarks(List.of(), List.of(warning));
    }

    /** Returns what tells the user and every {@link RunListener} of a published run, on the Swing thread. */
    public static Runnable announcement(WorkspaceState state, Run run) {
        Optional<String> headline = Findings.of(run.outcome()).stream().findFirst();
        return () -> {
            headline.ifPresent(Messages::status);
            Lookup.getDefault().lookupAll(RunListener.class).forEach(listener -> listener.finished(state, run));
        };
    }
}
