package org.sojourn.benchmarks;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.SwingUtilities;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.importing.Workspaces;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.plugin.internal.view.WhatIf;
import org.sojourn.report.internal.look.Look;

/** Times whole steps of the load slider: the analysis, the panel's listings, the columns and the colours. */
final class SliderRuns {
    private static final int STEPS = 60;
    private static final double MOST_MILLIS = 100;

    private SliderRuns() {}

    static void measure(Bench bench) throws IOException, InterruptedException, InvocationTargetException {
        Viewer viewer = analyzed(bench.workload("isp", 200).resolve("edges.csv"));
        WhatIf today = viewer.scene().answer().orElseThrow().question();
        double[] millis = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
            long start = System.nanoTime();
            viewer.ask(today.scaled(0.41 + 0.02 * step, true));
            viewer.await();
            SwingUtilities.invokeAndWait(() -> {});
            millis[step] = (System.nanoTime() - start) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis);
        double median = millis[STEPS / 2];
        bench.heading(
                "The first " + STEPS + " steps of the load slider, 200 nodes and all pairs, in milliseconds",
                "first",
                "median",
                "slowest",
                "median at most",
                "target");
        bench.row(first, median, millis[STEPS - 1], MOST_MILLIS, bench.verdict(median <= MOST_MILLIS));
    }

    private static Viewer analyzed(Path edges) {
        Workspaces.open(CsvGraphs.read(Source.of(edges), null));
        WorkspaceState state = WorkspaceState.current().orElseThrow();
        Inputs inputs = state.inputs()
                .with(Option.ROUTING, "ecmp")
                .with(Option.DEMANDS, "uniform")
                .with(Option.LOAD, "0.7");
        Runner.run(Tool.ANALYZE, state, inputs, Progress.NONE);
        Viewer viewer = Viewer.of(state);
        viewer.show(Look.LOAD);
        viewer.await();
        return viewer;
    }
}
