package org.sojourn.benchmarks;

import java.io.IOException;

/** What packet sizes and routing by weights add to the cost of percentiles. */
final class PercentileRuns {
    private PercentileRuns() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        bench.heading("p50 and p99 of all pairs, in seconds of solving", "nodes", "options", "time");
        solve(bench, 100, "--routing ecmp --packet-size imix");
        solve(bench, 100, "--routing ecmp --packet-size imix --lengths redrawn");
        solve(bench, 20, "--routing weights --column edge.delay=none");
        solve(bench, 12, "--routing weights");
    }

    private static void solve(Bench bench, int nodes, String options) throws IOException, InterruptedException {
        String arguments = "analyze edges.csv --demands uniform --load 0.7 --percentiles 50,99 --write csv,pairs ";
        WholeRun run = bench.median(bench.workload("isp", nodes), Bench.USUAL_HEAP, arguments + options);
        bench.row(nodes, options, run.seconds("solve"));
    }
}
