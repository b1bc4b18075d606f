package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Graphs on which one or both of SciPy's solvers fail. With no peer to compare with, the two independent solves check
 * each other: the traffic of all nodes must be the traffic that enters, times one more than the mean hops.
 */
final class HardRuns {
    private static final double AGREEMENT = 1e-6;
    private static final int MILLION = 1_000_000;

    private HardRuns() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        bench.heading("Hard graphs, in seconds", "graph", "solve", "mean hops", "solves differ by", "accuracy");
        Path folder = bench.folder("hard");
        walk(
                bench,
                "chain, 1,000,000 nodes",
                new Graphs(MILLION, 1).mesh(MILLION).withExit(1, folder));
        walk(
                bench,
                "one-way ring, 1,000,000 nodes",
                new Graphs(MILLION, 0).ring().withExit(1e-3, folder));
        walk(
                bench,
                "3-D mesh, 216,000 nodes",
                new Graphs(216_000, 1).mesh(60, 60, 60).withExit(1, folder));
        walk(
                bench,
                "2-D mesh, 250,000 nodes, weights 1 to 1e12",
                new Graphs(250_000, 12).mesh(500, 500).withExit(1, folder));
        walk(
                bench,
                "3-D mesh, 125,000 nodes, weights 1 to 1e12",
                new Graphs(125_000, 12).mesh(50, 50, 50).withExit(1, folder));
        walk(
                bench,
                "hubs, 100,000 nodes, weights 1 to 1e12",
                new Graphs(100_000, 12).hubs().withExit(1, folder));
        walk(
                bench,
                "hubs, 250,000 nodes, one exit of 1e-12",
                new Graphs(250_000, 1).hubs().withExit(1e-12, folder));
        String firstVisit = "analyze as-rel.txt.gz --routing weights --to 3356";
        report(bench, "CAIDA, first visit to AS 3356", bench.shared("networks/caida"), firstVisit);
    }

    private static void walk(Bench bench, String name, Path folder) throws IOException, InterruptedException {
        report(bench, name, folder, PeerRuns.FREE_WALK);
    }

    private static void report(Bench bench, String name, Path folder, String arguments)
            throws IOException, InterruptedException {
        WholeRun run = bench.run(folder, Bench.USUAL_HEAP, arguments);
        run.command.requireSuccess();
        double visits = run.column("nodes.csv", "traffic").getSum();
        double difference = Math.abs(visits / (run.figure("traffic") * (1 + run.figure("hops"))) - 1);
        bench.row(
                name,
                run.seconds("solve"),
                run.figure("hops"),
                difference,
                bench.verdict(difference <= AGREEMENT && run.warnings() == 0));
    }
}
