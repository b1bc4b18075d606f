package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The targets of steps that are repeated in a running program, measured by JMH. */
final class WarmRuns {
    private WarmRuns() {}

    static void measure(Bench bench) throws IOException, InterruptedException, RunnerException {
        bench.heading("Steps in a running program, in milliseconds", "step", "time", "at most", "target");
        step(bench, "one pair's delay curve, 1,000 nodes", "drawCurve", bench.workload("isp", 1000), 100);
        step(bench, "simulating 5 million packet hops, 100 nodes", "simulate", bench.workload("isp", 100), 1000);
    }

    private static void step(Bench bench, String name, String method, Path folder, double most) throws RunnerException {
        double millis = new Runner(new OptionsBuilder()
                        .include(Steps.class.getName() + "." + method)
                        .param("edges", folder.resolve("edges.csv").toString())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        bench.row(name, millis, most, bench.verdict(millis <= most));
    }
}
