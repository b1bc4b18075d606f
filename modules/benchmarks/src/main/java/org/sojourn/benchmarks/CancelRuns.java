package org.sojourn.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.Sojourn;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Catalogue;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;

/** How long Cancel can go unnoticed in each analysis. On one thread, no core's looks can cover for another's. */
final class CancelRuns {
    private static final double MOST_SECONDS = 1;

    /** A longer job is cancelled, since by then it repeats itself. */
    private static final double LONGEST_RUN = 20;

    private static final Settings LOADED = Settings.defaults().with(Setting.LOAD, 0.7);
    private static final Settings ECMP = LOADED.with(Setting.ROUTING, Routing.ECMP);
    private static final Settings WEIGHTS = LOADED.with(Setting.ROUTING, Routing.WEIGHTS);
    private static final Demands TO_ONE = Demands.to("0");
    private static final List<Double> LEVELS = List.of(50.0, 99.0);

    private final Bench bench;

    private CancelRuns(Bench bench) {
        this.bench = bench;
    }

    static void measure(Bench bench) {
        bench.heading("Looks at the cancel flag, in seconds", "job", "nodes", "run", "longest gap", "after", "target");
        System.setProperty(Parallel.THREADS, "1");
        try {
            CancelRuns runs = new CancelRuns(bench);
            runs.analyses();
            runs.distributions();
            runs.simulations();
            runs.searches();
            runs.trees();
        } finally {
            System.clearProperty(Parallel.THREADS);
        }
    }

    private void analyses() {
        Network large = backbone(200_000);
        watch("weights, to one node", large, WEIGHTS.with(Setting.DEMANDS, TO_ONE), Sojourn::analyze);
        watch("weights, sampled pairs", large, WEIGHTS, Sojourn::analyze);
        watch("ECMP, to one node", large, ECMP.with(Setting.DEMANDS, TO_ONE), Sojourn::analyze);
        watch("ECMP, all pairs", backbone(5000), ECMP, Sojourn::analyze);
        Settings listed = LOADED.with(Setting.ROUTING, Routing.SHORTEST).with(Setting.DEMANDS, demands(500_000, 2000));
        watch("shortest, 500,000 demands", backbone(2000), listed, Sojourn::analyze);
        Settings overload = ECMP.with(Setting.LOAD, 3.0).with(Setting.PACKET_SIZE, PacketSize.imix());
        watch("buffers under overload", withBuffers(large), overload.with(Setting.DEMANDS, TO_ONE), Sojourn::analyze);
        watch("focus", backbone(5000), ECMP.with(Setting.FOCUS, "0"), Sojourn::analyze);
        watch("no revisit, all pairs", backbone(15), WEIGHTS.with(Setting.NO_REVISIT, true), Sojourn::analyze);
        Settings simple = WEIGHTS.with(Setting.DEMANDS, TO_ONE).with(Setting.NO_REVISIT, true);
        watch("no revisit, to one node", backbone(5000), simple, Sojourn::analyze);
    }

    private void distributions() {
        Settings ecmp = ECMP.with(Setting.PERCENTILES, LEVELS);
        watch("percentiles, all pairs", backbone(500), ecmp, Sojourn::analyze);
        watch("percentiles, to one node", backbone(100_000), ecmp.with(Setting.DEMANDS, TO_ONE), Sojourn::analyze);
        Settings walks = WEIGHTS.with(Setting.PERCENTILES, LEVELS);
        watch("percentiles by weights", backbone(1000), walks.with(Setting.DEMANDS, TO_ONE), Sojourn::analyze);
    }

    private void simulations() {
        Settings refined = ECMP.with(Setting.REFINE, true).with(Setting.PERCENTILES, LEVELS);
        watch("refine", backbone(300), refined, Sojourn::analyze);
        watch("simulate, all pairs", backbone(1000), ECMP, Sojourn::simulate);
        Settings measured = ECMP.with(Setting.DEMANDS, TO_ONE).with(Setting.PERCENTILES, LEVELS);
        watch("simulate, to one node", backbone(10_000), measured, Sojourn::simulate);
    }

    private void searches() {
        watch("optimize routing", backbone(500), ECMP.with(Setting.LOAD, 2.0), Sojourn::optimizeRouting);
        Settings sized = ECMP.with(Setting.DEMANDS, TO_ONE).with(Setting.BUDGET, 1e15);
        Network large = backbone(100_000);
        watch(
                "optimize capacity",
                large,
                sized.with(Setting.PACKET_SIZE, PacketSize.imix()),
                Sojourn::optimizeCapacity);
        Catalogue catalogue = Catalogue.of(new double[] {1e6, 1e7, 1e8, 1e9}, new double[] {1, 4, 15, 60});
        Settings bought = sized.with(Setting.CAPACITIES, catalogue).with(Setting.BUDGET, 5e5);
        watch("optimize capacity, catalogue", large, bought, Sojourn::optimizeCapacity);
        watch("optimize fairness", backbone(300), ECMP, Sojourn::optimizeFairness);
        watch("failures", backbone(1000), ECMP, Sojourn::failures);
    }

    private void trees() {
        Settings overflow = LOADED.with(Setting.OVERFLOW, 20L);
        watch("tree", tree(500_000), overflow, Sojourn::tree);
        watch("tree, on-off", tree(50_000), overflow.with(Setting.SOURCES, Sources.onOff(10, 90)), Sojourn::tree);
    }

    private void watch(String job, Network network, Settings settings, Analysis analysis) {
        Gaps gaps = new Gaps();
        try {
            analysis.run(network, settings, gaps);
        } catch (CancellationException expected) {
            // The job has run long enough.
        }
        gaps.look();
        String verdict = bench.verdict(gaps.longest <= MOST_SECONDS);
        bench.row(job, network.nodeCount(), gaps.last, gaps.longest, gaps.beforeLongest, verdict);
    }

    /** A ring with a chord from each node to an earlier one, the earliest most often. */
    private static Network backbone(int nodes) {
        Random random = new Random(1);
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            for (int other : new int[] {(node + 1) % nodes, (int) (node * Math.pow(random.nextDouble(), 2))}) {
                builder.undirected("" + node, "" + other)
                        .set(LinkProperty.CAPACITY, 1e9)
                        .set(LinkProperty.DELAY, (1 + random.nextInt(20)) / 100.0);
            }
        }
        return builder.build();
    }

    private static Network withBuffers(Network network) {
        return network.with(
                LinkProperty.BUFFER,
                IntStream.range(0, network.linkCount()).mapToDouble(link -> 64).toArray());
    }

    private static Network tree(int nodes) {
        Random random = new Random(1);
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.node("" + node)
                    .set(NodeProperty.ARRIVAL, 0.5 + random.nextDouble())
                    .set(NodeProperty.SERVICE_RATE, 1000);
            if (node > 0) {
                builder.directed("" + node, "" + random.nextInt(node));
            }
        }
        return builder.build();
    }

    private static Demands demands(int count, int nodes) {
        Random random = new Random(1);
        return Demands.of(IntStream.range(0, count)
                .mapToObj(i -> Demand.packets("" + random.nextInt(nodes), "" + random.nextInt(nodes), 1))
                .collect(Collectors.toList()));
    }

    private interface Analysis {
        void run(Network network, Settings settings, Progress progress);
    }

    /** Times are in seconds from the start. */
    private static final class Gaps implements Progress {
        private final long start = System.nanoTime();
        private String stage = "the start";
        private String beforeLongest = "";
        private double last;
        private double longest;

        @Override
        public void report(String newStage, double fraction) {
            stage = newStage;
        }

        @Override
        public boolean isCancelled() {
            look();
            return last > LONGEST_RUN;
        }

        void look() {
            double now = (System.nanoTime() - start) / 1e9;
            if (now - last > longest) {
                longest = now - last;
                beforeLongest = stage;
            }
            last = now;
        }
    }
}
