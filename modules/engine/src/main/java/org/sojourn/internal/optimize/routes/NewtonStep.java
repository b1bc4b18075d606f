package org.sojourn.internal.optimize.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * Moves all demands at once. Near saturation one demand can leave a full link only as another enters it, and moving
 * them in turn crawls. This is Newton's method on the paths in use, by conjugate gradients that start afresh whenever a
 * path runs dry.
 */
final class NewtonStep {
    private static final int MOST_ITERATIONS = 300;
    private static final int BISECTIONS = 30;
    private static final double ENOUGH = 1e-8;

    private final Prices prices;
    private final double[] rate;
    private final double[] slope;

    /** Each exchange moves traffic from a demand's main path to another of its paths. */
    private final List<Exchange> exchanges = new ArrayList<>();

    /** How the move so far changes the rate of each resource. */
    private final double[] change;

    private final double[] trial;
    private long work;

    NewtonStep(List<Commodity> divided, Prices prices, double[] rate, double[] price) {
        this.prices = prices;
        this.rate = rate;
        slope = new double[rate.length];
        change = new double[rate.length];
        trial = new double[rate.length];
        Arrays.setAll(slope, resource -> prices.slope(resource, rate[resource]));
        PathDifference difference = new PathDifference(rate.length);
        for (Commodity commodity : divided) {
            Main main = new Main(Collections.max(commodity.paths, Comparator.comparingDouble(path -> path.rate)));
            for (Commodity.Path path : commodity.paths) {
                if (path.rate > 0 && !path.equals(main.path)) {
                    difference.find(main.path, path);
                    exchanges.add(new Exchange(main, path, difference, price, slope));
                }
            }
        }
        exchanges.removeIf(exchange -> exchange.curvature == 0);
    }

    /** Takes the step, and returns the work that it took. */
    long take(Progress progress) {
        solveModel(progress);
        double length = bestLength();
        for (Exchange exchange : exchanges) {
            double moved = Math.max(-exchange.path.rate, length * exchange.moved);
            exchange.path.rate += moved;
            exchange.main.path.rate -= moved;
        }
        exchanges.forEach(exchange -> exchange.main.path.rate = Math.max(0, exchange.main.path.rate));
        return work;
    }

    private void solveModel(Progress progress) {
        double first = unsolved();
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            progress.checkCancelled();
            double unsolved = unsolved();
            if (unsolved <= ENOUGH * first) {
                return;
            }
            aim(unsolved / previous);
            double curvature = 0;
            for (int resource = 0; resource < trial.length; resource++) {
                curvature += slope[resource] * trial[resource] * trial[resource];
            }
            double room = exchanges.stream().mapToDouble(Exchange::room).min().orElse(0);
            double length = Math.min(room, unsolved / curvature);
            advance(length, room);
            previous = length == room ? Double.POSITIVE_INFINITY : unsolved;
        }
    }

    private double unsolved() {
        return exchanges.stream()
                .mapToDouble(exchange -> exchange.descent() * -exchange.gradient)
                .sum();
    }

    private void aim(double momentum) {
        Arrays.fill(trial, 0);
        exchanges.forEach(exchange -> exchange.main.direction = 0);
        for (Exchange exchange : exchanges) {
            exchange.direction = exchange.descent() + momentum * exchange.direction;
            exchange.main.direction += exchange.direction;
            exchange.spread(trial);
            work += 2L * (exchange.gaining.length + exchange.losing.length);
        }
    }

    private void advance(double length, double room) {
        Doubles.addTimes(change, length, trial);
        Arrays.setAll(trial, resource -> length * slope[resource] * trial[resource]);
        for (Exchange exchange : exchanges) {
            exchange.stuck |= length == room && exchange.room() == room;
        }
        for (Exchange exchange : exchanges) {
            exchange.moved += length * exchange.direction;
            exchange.main.given += length * exchange.direction;
            exchange.gradient += exchange.gather(trial);
        }
    }

    /** The model is quadratic and the delays are not, so the step ends where the true prices stop favouring it. */
    private double bestLength() {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = i == 0 ? 1 : (low + high) / 2;
            if (gains(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean gains(double length) {
        double derivative = 0;
        for (int resource = 0; resource < rate.length; resource++) {
            double moved = Math.max(0, rate[resource] + length * change[resource]);
            if (moved >= prices.limit(resource)) {
                return false;
            }
            derivative += change[resource] == 0 ? 0 : change[resource] * prices.price(resource, moved);
        }
        return derivative <= 0;
    }

    /** A demand's fullest path, which gives what its other paths take. */
    private static final class Main {
        private final Commodity.Path path;
        private double given;
        private double direction;

        Main(Commodity.Path path) {
            this.path = path;
        }
    }

    private static final class Exchange {
        private final Main main;
        private final Commodity.Path path;
        private final int[] gaining;
        private final int[] losing;
        private final double curvature;
        private double gradient;
        private double direction;
        private double moved;
        private boolean stuck;

        Exchange(Main main, Commodity.Path path, PathDifference difference, double[] price, double[] slope) {
            this.main = main;
            this.path = path;
            gaining = difference.gaining.toArray();
            losing = difference.losing.toArray();
            curvature = sum(gaining, slope) + sum(losing, slope);
            gradient = gather(price);
        }

        double descent() {
            return stuck ? 0 : -gradient / curvature;
        }

        /** Returns how far the direction can be followed before this path, or the main one, is empty. */
        double room() {
            double own = direction < 0 ? (path.rate + moved) / -direction : Double.POSITIVE_INFINITY;
            double shared =
                    main.direction > 0 ? (main.path.rate - main.given) / main.direction : Double.POSITIVE_INFINITY;
            return Math.max(0, Math.min(own, shared));
        }

        void spread(double[] byResource) {
            for (int resource : gaining) {
                byResource[resource] += direction;
            }
            for (int resource : losing) {
                byResource[resource] -= direction;
            }
        }

        double gather(double[] byResource) {
            return sum(gaining, byResource) - sum(losing, byResource);
        }

        private static double sum(int[] resources, double[] byResource) {
            double sum = 0;
            for (int resource : resources) {
                sum += byResource[resource];
            }
            return sum;
        }
    }
}
