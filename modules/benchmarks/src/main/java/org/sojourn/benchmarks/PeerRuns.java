package org.sojourn.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Sojourn beside SciPy, taking turns on the same files. */
final class PeerRuns {
    static final String FREE_WALK = "analyze edges.csv --nodes nodes.csv";
    static final String ALL_PAIRS = FREE_WALK + " --routing ecmp --demands uniform";

    private static final double AGREEMENT = 1e-5;
    private static final double MOST_SECONDS = 30;

    private PeerRuns() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        bench.heading(
                "Beside SciPy, in seconds",
                "workload",
                "peer",
                "peer's time",
                "solve",
                "ratio",
                "at most",
                "whole run",
                "answers differ by",
                "target");
        compare(bench, "web", 1_000_000, "bicgstab", 0.5);
        compare(bench, "hubs", 1_000_000, "bicgstab", 0.5);
        compare(bench, "grid", 250_000, "lu", 1);
        compare(bench, "isp", 10_000, "dijkstra", 0.5);
    }

    private static void compare(Bench bench, String kind, int nodes, String method, double mostRatio)
            throws IOException, InterruptedException {
        Path folder = bench.workload(kind, nodes);
        boolean allPairs = method.equals("dijkstra");
        double[] theirs = new double[Bench.REPEATS];
        double[] ours = new double[Bench.REPEATS];
        double[] whole = new double[Bench.REPEATS];
        double difference = 0;
        for (int repeat = 0; repeat < Bench.REPEATS; repeat++) {
            JsonObject peer = bench.peer(folder, method);
            WholeRun run = bench.run(folder, Bench.USUAL_HEAP, allPairs ? ALL_PAIRS : FREE_WALK);
            run.command.requireSuccess();
            theirs[repeat] = peer.get("seconds").getAsDouble();
            ours[repeat] = run.seconds("solve");
            whole[repeat] = run.command.seconds;
            if (repeat == 0) {
                difference = allPairs ? costDifference(bench, folder, peer) : walkDifference(run, peer);
            }
        }
        double ratio = median(ours) / median(theirs);
        bench.row(
                kind + ", " + nodes + " nodes",
                method,
                median(theirs),
                median(ours),
                ratio,
                mostRatio,
                median(whole),
                difference,
                bench.verdict(ratio <= mostRatio && difference <= AGREEMENT && median(whole) < MOST_SECONDS));
    }

    private static double walkDifference(WholeRun run, JsonObject peer) throws IOException {
        return Math.max(
                difference(run.column("nodes.csv", "traffic").getMax(), peer, "busiest"),
                Math.max(
                        difference(run.figure("latency"), peer, "latency"),
                        difference(run.figure("jitter"), peer, "jitter")));
    }

    /** The peer finds distances alone, so an untimed run adds up the costs along our routes. */
    private static double costDifference(Bench bench, Path folder, JsonObject peer)
            throws IOException, InterruptedException {
        WholeRun run = bench.run(folder, Bench.USUAL_HEAP, ALL_PAIRS + " --sum cost");
        run.command.requireSuccess();
        return difference(run.column("nodes.csv", "sum_cost").getAverage(), peer, "mean_cost");
    }

    private static double difference(double ours, JsonObject peer, String name) {
        return Math.abs(ours / peer.get(name).getAsDouble() - 1);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
