package org.sojourn.internal.tree;

import org.apache.commons.math3.special.Beta;
import org.sojourn.model.Sources;

/**
 * Bounds on the chance that a node holds more than a count. Theorem 7's virtual rates are in proportion to the sources'
 * rates: then every virtual queue has the same load, and the slowest of their tails falls as fast as it can.
 */
final class TailBounds {
    /** The multiplications that all convolutions may take. Beyond, the moment generating function stands in. */
    private static final double MOST_WORK = 1e8;

    private static final int SEARCH_STEPS = 40;

    private final Stages stages;
    private final Sources.Kind kind;
    private final long count;
    private final boolean convolves;

    TailBounds(Stages stages, Sources.Kind kind, long count) {
        this.stages = stages;
        this.kind = kind;
        this.count = count;
        double convolutions = 0;
        for (int node : stages.forest.order) {
            convolutions +=
                    stages.isBusy(node) && !stages.isBottleneck(node) ? 2 * Math.log1p(stages.sources[node]) : 0;
        }
        this.convolves = convolutions * count * count <= MOST_WORK;
    }

    /** Returns Theorem 6's bound where it applies, and else the sum of independent virtual queues. */
    double independent(int node) {
        long room = count - stages.streams[node];
        int sources = stages.sources[node];
        double load = virtualLoad(node);
        if (sources <= 1 || room < 0 || kind == Sources.Kind.ON_OFF) {
            return dependent(node);
        }
        if (kind == Sources.Kind.PERIODIC) {
            return room >= sources ? 0 : Beta.regularizedBeta(load, room + 1.0, (double) (sources - room));
        }
        if (stages.isBottleneck(node)) {
            return Counts.poissonQueueBeyond(load, room);
        }
        double sum = convolves
                ? Counts.ofPoissonQueue(load, (int) room).copies(sources).tail()
                : chernoff(load, sources, room);
        return Math.min(sum, dependent(node));
    }

    /** Returns inequality 11, which holds however the sources depend on each other; NaN for on-off sources. */
    double dependent(int node) {
        long room = count - stages.streams[node];
        int sources = stages.sources[node];
        if (room < 0 || sources == 0) {
            return room < 0 ? 1 : 0;
        }
        if (kind == Sources.Kind.ON_OFF) {
            return Double.NaN;
        }
        double load = virtualLoad(node);
        long each = room / sources;
        double one = kind == Sources.Kind.POISSON ? Counts.poissonQueueBeyond(load, each) : each == 0 ? load : 0;
        return Math.min(1, sources * one);
    }

    private double virtualLoad(int node) {
        double streams = stages.streamRate[node] * stages.service[node];
        return (stages.load(node) - streams) / (1 - streams);
    }

    /** The exponent is convex in r, and infinite past the tail's rate of decay. */
    private static double chernoff(double load, int sources, long room) {
        double low = 0;
        double high = -2 * Math.log(load);
        for (int i = 0; i < SEARCH_STEPS; i++) {
            double left = low + 0.45 * (high - low);
            double right = low + 0.55 * (high - low);
            if (exponent(load, sources, room, right) < exponent(load, sources, room, left)) {
                low = left;
            } else {
                high = right;
            }
        }
        return low == 0 ? 1 : Math.min(1, Math.exp(exponent(load, sources, room, low)));
    }

    private static double exponent(double load, int sources, long room, double r) {
        double step = Math.expm1(r);
        double denominator = Math.expm1(r - load * step);
        return denominator > 0
                ? sources * Math.log((1 - load) * step / denominator) - r * (room + 1.0)
                : Double.POSITIVE_INFINITY;
    }
}
