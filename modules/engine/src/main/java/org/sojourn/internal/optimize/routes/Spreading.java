package org.sojourn.internal.optimize.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sojourn.internal.queue.Wait;
import org.sojourn.model.Progress;

/**
 * Lowers the largest utilization, until the traffic fits or is proven not to. This is the maximum concurrent flow, by
 * the method of multipliers: weights on the resources, adding up to 1, mark the bottleneck, and the traffic's weighted
 * utilization on its lightest paths is a lower bound for every routing.
 */
final class Spreading implements Prices {
    private static final double PRECISION = 1e-5;
    private static final int SWEEPS = 10;
    private static final long MOST_WORK = 1_000_000_000;
    private static final int MOST_ROUNDS = 20_000;

    /** Breaks ties among the many paths of weight 0 in favour of short ones. */
    private static final double FLOOR = 1e-10;

    private final Assignment assignment;
    private final Resources resources;
    private final double[] weight;
    private double[] proof;
    private double stiffness;
    private double level;
    private double lowerBound;

    Spreading(Assignment assignment) {
        this.assignment = assignment;
        resources = assignment.resources();
        weight = new double[resources.count()];
        proof = weight.clone();
    }

    /** Returns whether the traffic now fits. */
    boolean fit(Progress progress) {
        Balancer balancer = new Balancer(assignment, this);
        for (int round = 0; round < MOST_ROUNDS && balancer.work() < MOST_WORK && !isSettled(); round++) {
            progress.report("Making the traffic fit", lowerBound / assignment.largestUtilization());
            stiffness = 1 / assignment.largestUtilization();
            findLevel();
            double least = balancer.explore(progress);
            raiseBound(least, balancer.prices());
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                progress.checkCancelled();
                balancer.sweep();
                findLevel();
                balancer.reprice();
            }
            Arrays.setAll(weight, resource -> pressure(resource, assignment.rates()[resource]));
        }
        assignment.recount();
        return !Wait.overloads(assignment.largestUtilization());
    }

    private boolean isSettled() {
        double largest = assignment.largestUtilization();
        if (Wait.overloads(largest)) {
            return Wait.overloads(lowerBound) ? largest <= lowerBound * (1 + PRECISION) : largest - lowerBound < 1e-9;
        }
        // A start with a fair part of the possible slack is well away from the poles of the delays.
        return 1 - largest >= (1 - lowerBound) / 4;
    }

    private void raiseBound(double leastPaid, double[] price) {
        double[] weights = new double[price.length];
        Arrays.setAll(weights, resource -> price[resource] > 0 ? price[resource] * resources.capacity(resource) : 0);
        double bound = leastPaid / Arrays.stream(weights).sum();
        if (bound > lowerBound) {
            lowerBound = bound;
            proof = weights;
        }
    }

    /** Finds the level of utilization at which the pressures add up to 1. From below, Newton's steps end exactly. */
    private void findLevel() {
        double[] rate = assignment.rates();
        level = IntStream.range(0, rate.length)
                        .mapToDouble(r -> weight[r] / stiffness + rate[r] / resources.capacity(r))
                        .max()
                        .orElse(0)
                - 1 / stiffness;
        for (int before = -1, active = 0; active != before; ) {
            before = active;
            active = 0;
            double total = 0;
            for (int resource = 0; resource < rate.length; resource++) {
                double pressure = pressure(resource, rate[resource]);
                total += pressure;
                active += pressure > 0 ? 1 : 0;
            }
            level += Math.max(0, total - 1) / (stiffness * active);
        }
    }

    private double pressure(int resource, double rate) {
        double capacity = resources.capacity(resource);
        return capacity == Double.POSITIVE_INFINITY
                ? 0
                : Math.max(0, weight[resource] + stiffness * (rate / capacity - level));
    }

    @Override
    public double price(int resource, double rate) {
        return (pressure(resource, rate) + FLOOR) / resources.capacity(resource);
    }

    @Override
    public double slope(int resource, double rate) {
        double capacity = resources.capacity(resource);
        return pressure(resource, rate) > 0 ? stiffness / (capacity * capacity) : 0;
    }

    @Override
    public double limit(int resource) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns a utilization that every routing reaches somewhere. */
    double lowerBound() {
        return lowerBound;
    }

    /** Returns the resources that prove the bound, the weightiest first. */
    int[] bottleneck() {
        double[] weights = proof;
        double largest = Arrays.stream(weights).max().orElse(0);
        return IntStream.range(0, weights.length)
                .filter(resource -> weights[resource] > 1e-3 * largest)
                .boxed()
                .sorted(Comparator.comparingDouble(resource -> -weights[resource]))
                .mapToInt(resource -> resource)
                .toArray();
    }
}
