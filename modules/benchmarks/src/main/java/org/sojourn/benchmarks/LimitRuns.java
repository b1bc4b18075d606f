package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** How each command grows from a usual size to ten times that, and what it does when the heap is too small. */
final class LimitRuns {
    private static final int BAD_INPUT = 2;
    private static final String FAIRNESS =
            "optimize fairness edges.csv --demands demands.csv --load 0.9 --column edge.delay=none";

    private final Bench bench;
    private final Growth growth;

    private LimitRuns(Bench bench) {
        this.bench = bench;
        growth = new Growth(bench, "solve");
    }

    static void measure(Bench bench) throws IOException, InterruptedException {
        ReadingRuns.measure(bench);
        LimitRuns limits = new LimitRuns(bench);
        limits.grow("free walk, web", "web", 100_000, PeerRuns.FREE_WALK, 100, 1000);
        limits.grow("free walk, grid", "grid", 100_000, PeerRuns.FREE_WALK, 200, 2000);
        limits.grow("all-pairs ECMP", "isp", 1000, PeerRuns.ALL_PAIRS, 64, 256);
        limits.grow("all pairs by weights", "isp", 100, "analyze edges.csv --routing weights", 64, 256);
        limits.grow("percentiles", "isp", 30, "analyze " + TargetRuns.BACKBONE + " --percentiles 99", 64, 256);
        limits.grow("simulate", "isp", 100, "simulate " + TargetRuns.BACKBONE, 64, 1500);
        limits.grow("failures", "isp", 30, "failures " + TargetRuns.BACKBONE, 64, 256);
        limits.grow("optimize routing", "isp", 20, "optimize routing " + TargetRuns.BACKBONE, 64, 256);
        limits.grow(
                "optimize capacity",
                "isp",
                300,
                "optimize capacity " + TargetRuns.BACKBONE + " --budget 1e16",
                64,
                256);
        limits.growth.measure("optimize fairness", 200, "demands", FAIRNESS, 64, 256, demands -> {
            Path folder = bench.workload("isp", 100);
            Graphs.demands(demands, 100, folder.resolve("demands.csv"));
            return folder;
        });
        limits.growth.measure(
                "tree",
                100_000,
                "nodes",
                TargetRuns.TREE,
                128,
                1000,
                nodes -> new Graphs(nodes, 0).tree(3).withServers(bench.folder("tree")));

        bench.heading("Jobs that cannot fit, in seconds", "job", "heap", "ends after", "message", "clean refusal");
        Path large = bench.workload("isp", 10_000);
        limits.refuse("a table of 1e8 pairs", large, PeerRuns.ALL_PAIRS + " --write pairs", "1500m");
        limits.refuse("percentiles of 1e8 pairs", large, PeerRuns.ALL_PAIRS + " --percentiles 99", "1500m");
        limits.refuse("simulating 1e8 pairs", large, "simulate " + TargetRuns.BACKBONE, "256m");
        limits.refuse("optimal routing of 1e8 pairs", large, "optimize routing " + TargetRuns.BACKBONE, "256m");
        limits.refuse("a million nodes", bench.workload("web", 1_000_000), PeerRuns.FREE_WALK, "64m");
    }

    private void grow(String job, String kind, int nodes, String arguments, int megabytes, int moreMegabytes)
            throws IOException, InterruptedException {
        growth.measure(job, nodes, "nodes", arguments, megabytes, moreMegabytes, size -> bench.workload(kind, size));
    }

    private void refuse(String job, Path folder, String arguments, String heap)
            throws IOException, InterruptedException {
        Command command = bench.run(folder, heap, arguments).command;
        bench.row(
                job,
                heap,
                command.seconds,
                command.errors.strip().replace('\n', ' '),
                bench.verdict(command.status == BAD_INPUT && !command.errors.contains("\tat ")));
    }
}
