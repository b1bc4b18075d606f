package org.sojourn.benchmarks;

import java.util.SplittableRandom;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.layout.geometry.Drawing;
import org.sojourn.plugin.internal.layout.geometry.LatencyMap;
import org.sojourn.plugin.internal.layout.geometry.Spans;

/** The latency map of 10,000 nodes, each shape drawn once as a user would. */
final class LayoutRuns {
    private static final int SIDE = 100;
    private static final int NODES = SIDE * SIDE;
    private static final double TARGET_SECONDS = 10;

    private LayoutRuns() {}

    static void measure(Bench bench) {
        SplittableRandom random = new SplittableRandom(1);
        Spans grid = new Spans(NODES);
        Spans smallWorld = new Spans(NODES);
        for (int node = 1; node < NODES; node++) {
            grid.add(node, node % SIDE == 0 ? node : node - 1, random.nextDouble(1, 5));
            grid.add(node, node < SIDE ? node : node - SIDE, random.nextDouble(1, 5));
            for (int link = 0; link < 3; link++) {
                smallWorld.add(node, random.nextInt(node), random.nextDouble(1, 5));
            }
        }
        bench.heading("Latency map, 10,000 nodes", "shape", "seconds", "within 10 s");
        time(bench, "grid", grid);
        time(bench, "small world", smallWorld);
    }

    private static void time(Bench bench, String shape, Spans spans) {
        long start = System.nanoTime();
        LatencyMap.arrange(new Drawing(NODES), spans, 1, Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        bench.row(shape, seconds, bench.verdict(seconds <= TARGET_SECONDS));
    }
}
