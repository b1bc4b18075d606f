package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** What refining costs in a fresh process: at most ten times the plain solve, or a second. */
final class RefineRuns {
    private RefineRuns() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        bench.heading("Refining, in seconds to solve", "network", "plain", "refined", "target");
        String listed = "analyze edges.csv --demands demands.csv";
        Path longPaths = bench.shared("networks").resolve("omnet/long-paths/n50-0");
        compare(
                bench,
                "long paths, 50 nodes",
                longPaths,
                listed + " --routes routes.csv --packet-size 300:0.5,1700:0.5");
        compare(
                bench,
                "two hops at load 0.9",
                bench.shared("cases").resolve("simulate-tandem"),
                listed + " --load 0.9");
        for (int nodes : new int[] {100, 400}) {
            compare(
                    bench,
                    "backbone, " + nodes + " nodes",
                    bench.workload("isp", nodes),
                    "analyze " + TargetRuns.BACKBONE);
        }
    }

    private static void compare(Bench bench, String name, Path folder, String arguments)
            throws IOException, InterruptedException {
        double plain = bench.median(folder, Bench.USUAL_HEAP, arguments).seconds("solve");
        double refined =
                bench.median(folder, Bench.USUAL_HEAP, arguments + " --refine").seconds("solve");
        bench.row(name, plain, refined, bench.verdict(refined <= Math.max(1, 10 * plain)));
    }
}
