package org.sojourn.internal.optimize.routes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/** Gradient projection: moves each demand's traffic to its cheapest known path, by Newton steps. */
final class Balancer {
    /** A step fills at most this share of a queue's spare capacity, where Newton's linear model still holds. */
    private static final double BOLDEST = 0.5;

    private final Assignment assignment;
    private final Prices prices;
    private final double[] rate;
    private final double[] price;
    private final PathDifference difference;
    private final IntList gaining;
    private final IntList losing;
    private List<Commodity> divided = List.of();
    private long work;

    Balancer(Assignment assignment, Prices prices) {
        this.assignment = assignment;
        this.prices = prices;
        rate = assignment.rates();
        price = new double[rate.length];
        difference = new PathDifference(rate.length);
        gaining = difference.gaining;
        losing = difference.losing;
        reprice();
    }

    void reprice() {
        Arrays.setAll(price, resource -> prices.price(resource, rate[resource]));
    }

    double[] prices() {
        return price;
    }

    /** Returns what all traffic pays on its present paths. */
    double paid() {
        return IntStream.range(0, rate.length)
                .mapToDouble(resource -> rate[resource] * price[resource])
                .sum();
    }

    /** Returns a count of the steps taken, by which a search is bounded the same way on every machine. */
    long work() {
        return work;
    }

    /** Finds new paths, and returns what all traffic would pay on the cheapest. */
    double explore(Progress progress) {
        assignment.recount();
        reprice();
        double least = assignment.offerCheapestPaths(price, progress);
        divided = assignment
                .commodities()
                .filter(commodity -> commodity.paths.size() > 1)
                .collect(Collectors.toList());
        work += (long) assignment.byDestination().size() * rate.length;
        return least;
    }

    /** Visits every demand that has a choice, and returns how much more they paid than on their cheapest paths. */
    double sweep() {
        double excess = 0;
        for (Commodity commodity : divided) {
            Commodity.Path cheapest = commodity.paths.get(0);
            double least = Double.POSITIVE_INFINITY;
            for (Commodity.Path path : commodity.paths) {
                double cost = path.cost(price);
                cheapest = cost < least ? path : cheapest;
                least = Math.min(least, cost);
                work += path.resources.length;
            }
            for (Commodity.Path path : commodity.paths) {
                excess += path.rate > 0 && !path.equals(cheapest) ? shift(path, cheapest) : 0;
            }
        }
        return excess;
    }

    /** Takes one {@link NewtonStep}. */
    void moveAllAtOnce(Progress progress) {
        work += new NewtonStep(divided, prices, rate, price).take(progress);
        assignment.recount();
        reprice();
    }

    private double shift(Commodity.Path from, Commodity.Path to) {
        difference.find(from, to);
        double saving = saving();
        if (saving <= 0) {
            return 0;
        }
        double excess = from.rate * saving;
        double slope = 0;
        double step = from.rate;
        for (int i = 0; i < gaining.size(); i++) {
            int resource = gaining.get(i);
            slope += prices.slope(resource, rate[resource]);
            step = Math.min(step, BOLDEST * (prices.limit(resource) - rate[resource]));
        }
        for (int i = 0; i < losing.size(); i++) {
            slope += prices.slope(losing.get(i), rate[losing.get(i)]);
        }
        step = Math.min(step, saving / slope);
        move(from, to, step);
        double overshoot = -saving();
        if (overshoot > saving / 2) {
            move(from, to, -step * overshoot / (saving + overshoot));
        }
        return excess;
    }

    private double saving() {
        double saving = 0;
        for (int i = 0; i < losing.size(); i++) {
            saving += price[losing.get(i)];
        }
        for (int i = 0; i < gaining.size(); i++) {
            saving -= price[gaining.get(i)];
        }
        return saving;
    }

    private void move(Commodity.Path from, Commodity.Path to, double step) {
        from.rate -= step;
        to.rate += step;
        change(losing, -step);
        change(gaining, step);
    }

    private void change(IntList resources, double step) {
        for (int i = 0; i < resources.size(); i++) {
            int resource = resources.get(i);
            rate[resource] = Math.max(0, rate[resource] + step);
            price[resource] = prices.price(resource, rate[resource]);
        }
    }
}
