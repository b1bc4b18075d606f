package org.sojourn.internal.refine;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.sojourn.internal.work.DoubleList;

/**
 * A delay as a mixture of routes and size classes. Its moments are exact. Its shape, a shifted gamma law for each part,
 * is rough, and serves only to find how far a percentile moves when the moments do.
 */
final class Mixture {
    /** A part further than this many deviations above its floor is as good as normal. */
    private static final double NEARLY_NORMAL = 8;

    private final DoubleList weights = new DoubleList();
    private final DoubleList floors = new DoubleList();
    private final DoubleList means = new DoubleList();
    private final DoubleList variances = new DoubleList();
    private double total;
    private double mean;
    private double squares;
    private double floor = Double.POSITIVE_INFINITY;

    /** Returns about the least that a load-independent delay takes. */
    static double floorOf(double mean, double deviation) {
        return Math.max(0, mean - 3 * deviation);
    }

    void clear() {
        weights.clear();
        floors.clear();
        means.clear();
        variances.clear();
        total = 0;
        mean = 0;
        squares = 0;
        floor = Double.POSITIVE_INFINITY;
    }

    /** Adds a part, of a weight above 0, that is never below its floor. */
    void add(double weight, double partFloor, double partMean, double partVariance) {
        weights.add(weight);
        floors.add(Math.max(partFloor, partMean - NEARLY_NORMAL * Math.sqrt(partVariance)));
        means.add(partMean);
        variances.add(partVariance);
        floor = Math.min(floor, partFloor);
        double apart = partMean - mean;
        double share = weight / (total + weight);
        mean += share * apart;
        squares += weight * partVariance + total * share * apart * apart;
        total += weight;
    }

    /** Adds all of another mixture, with this weight in all. */
    void add(double weight, Mixture other) {
        for (int i = 0; i < other.weights.size(); i++) {
            add(
                    weight * other.weights.get(i) / other.total,
                    other.floors.get(i),
                    other.means.get(i),
                    other.variances.get(i));
        }
    }

    boolean isEmpty() {
        return total == 0;
    }

    double floor() {
        return floor;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return squares / total;
    }

    double tail(double time) {
        double tail = 0;
        for (int i = 0; i < weights.size(); i++) {
            double above = means.get(i) - floors.get(i);
            double variance = variances.get(i);
            if (!(above > 0 && variance > 0)) {
                tail += time < means.get(i) ? weights.get(i) : 0;
            } else {
                double scaled = Math.max(0, time - floors.get(i)) * above / variance;
                tail += weights.get(i) * Gamma.regularizedGammaQ(above * above / variance, scaled, 1e-9, 100_000);
            }
        }
        return tail / total;
    }

    double quantile(double level) {
        double beyond = 1 - level;
        double deviation = Math.sqrt(variance());
        if (deviation == 0 || tail(floor) <= beyond) {
            return floor;
        }
        double low = floor;
        double high = mean + deviation;
        for (double step = deviation; tail(high) > beyond; step *= 2) {
            low = high;
            high += step;
        }
        return new BrentSolver(1e-12, 1e-4 * deviation, 0).solve(10_000, time -> tail(time) - beyond, low, high);
    }
}
