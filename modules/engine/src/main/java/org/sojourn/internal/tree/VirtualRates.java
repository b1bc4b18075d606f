package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.model.Progress;

/**
 * Theorem 7's bound on the mean: each source gets a queue of its own, and the node's rate is split among them so that
 * they hold the least.
 *
 * <p>At the best split all sources pay one price for spare rate. At any one price, rates and occupancies add up along
 * the tree, so one sweep serves every node. Prices are tried on a geometric grid, and each node is interpolated
 * between the two that enclose its own rate. The work is linear however deep the tree.
 */
final class VirtualRates {
    private static final double SPACING = 0.25;
    private static final int MOST_STEPS = 5000;

    private final Stages stages;
    private final Emission emission;
    private final Progress progress;
    private final double[] rates;
    private final int[] rateOf;
    private final double[] bounds;

    /** What the sources upstream of each node take and hold at one price. */
    private final class Sweep {
        final double price;
        final double[] spare = new double[stages.nodes];
        final double[] held = new double[stages.nodes];

        Sweep(double price) {
            progress.checkCancelled();
            this.price = price;
            double[] spares = new double[rates.length];
            double[] helds = new double[rates.length];
            for (int i = 0; i < rates.length; i++) {
                spares[i] = rates[i] > 0 ? emission.spareAt(rates[i], price) : 0;
                helds[i] = rates[i] > 0 ? emission.occupancy(rates[i], spares[i]) : 0;
            }
            for (int node = 0; node < stages.nodes; node++) {
                spare[node] = spares[rateOf[node]];
                held[node] = helds[rateOf[node]];
            }
            stages.accumulate(spare);
            stages.accumulate(held);
        }
    }

    VirtualRates(Stages stages, Emission emission, Progress progress) {
        this.stages = stages;
        this.emission = emission;
        this.progress = progress;
        this.rates = Arrays.stream(stages.own).sorted().distinct().toArray();
        this.rateOf = Arrays.stream(stages.own)
                .mapToInt(rate -> Arrays.binarySearch(rates, rate))
                .toArray();
        this.bounds = new double[stages.nodes];
    }

    /** Returns the bound at these busy nodes, and NaN at the others. */
    double[] bounds(int[] nodes) {
        Arrays.fill(bounds, Double.NaN);
        for (int node : nodes) {
            double rate = stages.rate[node] - stages.streamRate[node];
            if (stages.sources[node] <= 1) {
                // An overloaded feeder's stream needs just its own rate to hold one packet at most.
                bounds[node] =
                        stages.streams[node] + (stages.sources[node] == 0 ? 0 : emission.occupancy(rate, spare(node)));
            }
        }
        int[] shared =
                IntStream.of(nodes).filter(node -> stages.sources[node] > 1).toArray();
        if (shared.length > 0) {
            Sweep start = new Sweep(1 / spare(shared[0]));
            walk(
                    start,
                    SPACING,
                    IntStream.of(shared)
                            .filter(node -> start.spare[node] > spare(node))
                            .toArray());
            walk(
                    start,
                    -SPACING,
                    IntStream.of(shared)
                            .filter(node -> start.spare[node] <= spare(node))
                            .toArray());
        }
        return bounds;
    }

    private double spare(int node) {
        return (1 - stages.load(node)) / stages.service[node];
    }

    private void walk(Sweep start, double step, int[] open) {
        Sweep before = start;
        int left = open.length;
        for (int steps = 0; left > 0 && steps < MOST_STEPS; steps++) {
            Sweep now = new Sweep(before.price * Math.exp(step));
            for (int i = left - 1; i >= 0; i--) {
                int node = open[i];
                if ((now.spare[node] > spare(node)) != (step > 0)) {
                    bounds[node] = stages.streams[node] + between(node, before, now);
                    open[i] = open[--left];
                }
            }
            before = now;
        }
    }

    /** A cubic in logarithms, where the curve is nearly straight; the prices are its slopes. */
    private double between(int node, Sweep one, Sweep other) {
        // Periodic sources can do with no spare rate, so their curve is drawn over the whole rate.
        double base = emission.equals(Emission.PERIODIC) ? stages.rate[node] - stages.streamRate[node] : 0;
        double from = base + one.spare[node];
        double to = base + other.spare[node];
        double width = Math.log(to / from);
        double x = Math.log((base + spare(node)) / from) / width;
        double rise = Math.log(other.held[node] / one.held[node]);
        double firstSlope = -width * one.price * from / one.held[node];
        double lastSlope = -width * other.price * to / other.held[node];
        double bend = (1 - x) * (firstSlope - rise) - x * (lastSlope - rise);
        return one.held[node] * Math.exp(x * rise + x * (1 - x) * bend);
    }
}
