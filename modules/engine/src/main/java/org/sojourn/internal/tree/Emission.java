package org.sojourn.internal.tree;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.model.Sources;

/** A kind of source: its packets' times, and the queue that it makes alone. Rates are per millisecond. */
abstract class Emission {
    static final Emission PERIODIC = new Periodic();

    static Emission of(Sources sources) {
        switch (sources.kind()) {
            case PERIODIC:
                return PERIODIC;
            case ON_OFF:
                return new OnOff(sources.on(), sources.off());
            default:
                return new Poisson();
        }
    }

    /** Returns the times of a source's packets, stationary from time 0. */
    abstract DoubleSupplier times(double rate, RandomStream random);

    /** Returns the mean occupancy of a queue that serves one source alone, at its rate and some to spare. */
    abstract double occupancy(double rate, double spare);

    /** Returns the spare rate that makes the occupancy plus price times spare rate least. */
    abstract double spareAt(double rate, double price);

    /** Returns the long-run variance of a source's count over its mean, or more. */
    double dispersion(double rate) {
        return 1;
    }

    /** Returns the time for which a source remembers its state. */
    double memory() {
        return 0;
    }

    private static final class Poisson extends Emission {
        @Override
        DoubleSupplier times(double rate, RandomStream random) {
            double[] now = {0};
            return () -> now[0] += random.exponential(1 / rate);
        }

        @Override
        double occupancy(double rate, double spare) {
            return (rate / (rate + spare) + rate / spare) / 2;
        }

        /** With load ρ and u = ρ / (1 - ρ), the optimum has ρ² + u² = c, and u - ρ = u ρ makes that a quadratic. */
        @Override
        double spareAt(double rate, double price) {
            double c = 2 * price * rate;
            double product = c / (Math.sqrt(1 + c) + 1);
            return 2 * rate / (Math.sqrt(c + 2 * product) + product);
        }
    }

    private static final class Periodic extends Emission {
        @Override
        DoubleSupplier times(double rate, RandomStream random) {
            double[] count = {-random.nextDouble()};
            return () -> ++count[0] / rate;
        }

        @Override
        double occupancy(double rate, double spare) {
            return rate / (rate + spare);
        }

        @Override
        double spareAt(double rate, double price) {
            return Math.max(0, Math.sqrt(rate / price) - rate);
        }
    }

    /** An interrupted Poisson process: exponential bursts and silences, and Poisson packets during a burst. */
    private static final class OnOff extends Emission {
        private static final int MOST_EVALUATIONS = 500;

        private final double stops;
        private final double starts;
        private final double onShare;

        OnOff(double on, double off) {
            this.stops = 1 / on;
            this.starts = 1 / off;
            this.onShare = on / (on + off);
        }

        /** Its gaps are independent and hyperexponential, so empty bursts cost nothing to draw. */
        @Override
        DoubleSupplier times(double rate, RandomStream random) {
            double peak = rate / onShare;
            double gap = Math.sqrt(Math.pow(peak + stops - starts, 2) + 4 * stops * starts);
            double fast = (peak + stops + starts + gap) / 2;
            double slow = peak * starts / fast;
            double fastShare = (peak - slow) / gap;
            double[] now = {0};
            return () -> {
                double chance = now[0] == 0 ? fastShare * rate / fast : fastShare;
                return now[0] += random.exponential(1 / (random.nextDouble() < chance ? fast : slow));
            };
        }

        /** The workload's transform must be finite at the one positive root of its determinant. */
        @Override
        double occupancy(double rate, double spare) {
            double service = 1 / (rate + spare);
            double load = rate * service;
            double peak = rate / onShare;
            double root = new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                    .solve(
                            MOST_EVALUATIONS,
                            s -> s - starts - stops + peak * Math.expm1(-s * service) * (1 - starts / s),
                            starts,
                            2 * (starts + stops + peak));
            double idle = spare * service;
            double busyWhileOff = Math.max(0, 1 - onShare - idle * (1 - starts / root));
            return load + rate * (load * service / 2 + busyWhileOff / starts) / idle;
        }

        @Override
        double spareAt(double rate, double price) {
            double least = Math.log(Math.sqrt(rate / price) / 2);
            double most = Math.log(2 * Math.sqrt(rate * dispersion(rate) / price));
            return Math.exp(new BrentOptimizer(1e-12, 1e-5)
                    .optimize(
                            new MaxEval(MOST_EVALUATIONS),
                            new UnivariateObjectiveFunction(x -> occupancy(rate, Math.exp(x)) + price * Math.exp(x)),
                            GoalType.MINIMIZE,
                            new SearchInterval(least, most))
                    .getPoint());
        }

        @Override
        double dispersion(double rate) {
            return 1 + 2 * rate / onShare * stops * memory() * memory();
        }

        @Override
        double memory() {
            return 1 / (starts + stops);
        }
    }
}
