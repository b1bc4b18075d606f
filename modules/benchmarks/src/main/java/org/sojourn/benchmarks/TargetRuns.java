package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** Each command's speed target, in a fresh process. */
final class TargetRuns {
    static final String BACKBONE = "edges.csv --routing ecmp --demands uniform --load 0.7";
    static final String TREE = "tree edges.csv --nodes nodes.csv";

    private final Bench bench;

    private TargetRuns(Bench bench) {
        this.bench = bench;
    }

    static void measure(Bench bench) throws IOException, InterruptedException {
        bench.heading("Commands in a fresh process, in seconds", "job", "stage", "time", "at most", "target");
        TargetRuns targets = new TargetRuns(bench);
        targets.analyses();
        targets.searches();
        targets.trees();
    }

    private void analyses() throws IOException, InterruptedException {
        double small = bench.median(bench.workload("isp", 20), "64m", "analyze edges.csv").command.seconds;
        report("a CSV network of 20 nodes", "whole run", small, 0.7);
        WholeRun web = bench.median(bench.workload("web", 100_000), "512m", PeerRuns.FREE_WALK);
        report("free walk, 100,000 nodes, 512 MB", "solve", web.seconds("solve"), 3);
        solve("all-pairs ECMP, 1,000 nodes", bench.workload("isp", 1000), PeerRuns.ALL_PAIRS, 1);
        solve(
                "p50 and p99 of all pairs, 100 nodes",
                bench.workload("isp", 100),
                "analyze " + BACKBONE + " --percentiles 50,99 --write csv,pairs",
                2);
        WholeRun caida = bench.median(
                bench.shared("networks/caida"), Bench.USUAL_HEAP, "analyze as-rel.txt.gz --routing ecmp --to 3356");
        report("the CAIDA graph", "read", caida.seconds("read"), 3);
    }

    private void searches() throws IOException, InterruptedException {
        solve(
                "optimal routing of planar80",
                bench.shared("cases/optimize-routing-planar80"),
                "optimize routing edges.csv --demands demands.csv",
                10);
        Path backbone = bench.workload("isp", 100);
        Graphs.demands(1000, 100, backbone.resolve("demands.csv"));
        solve(
                "fair priorities for 1,000 demands",
                backbone,
                "optimize fairness edges.csv --demands demands.csv --load 0.9 --column edge.delay=none",
                30);
        solve("every link's failure, 300 nodes", bench.workload("isp", 300), "failures " + BACKBONE, 10);
    }

    private void trees() throws IOException, InterruptedException {
        solve("deep tree, 100,000 nodes", new Graphs(100_000, 0).tree(3).withServers(bench.folder("tree")), TREE, 2);
        solve(
                "tree with exact variances, 1,000 nodes",
                new Graphs(1000, 0).tree(100).withServers(bench.folder("tree")),
                TREE,
                10);
    }

    private void solve(String job, Path folder, String arguments, double most)
            throws IOException, InterruptedException {
        report(job, "solve", bench.median(folder, Bench.USUAL_HEAP, arguments).seconds("solve"), most);
    }

    private void report(String job, String stage, double seconds, double most) {
        bench.row(job, stage, seconds, most, bench.verdict(seconds <= most));
    }
}
