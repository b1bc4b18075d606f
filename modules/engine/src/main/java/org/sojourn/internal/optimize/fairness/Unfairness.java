package org.sojourn.internal.optimize.fairness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.internal.work.Doubles;

/** Wong and Lam's F (5.7), with the targets of 5.6, over demands weighted by the rate delivered. */
final class Unfairness {
    private final double[] weight;
    private final double[] goal;

    /** Takes each demand's delivered rate, and the figure that its latency should be in proportion to. */
    Unfairness(double[] delivered, double[] goal) {
        double total = Arrays.stream(delivered).sum();
        weight = Arrays.stream(delivered).map(rate -> rate / total).toArray();
        this.goal = goal;
    }

    double weight(int demand) {
        return weight[demand];
    }

    double mean(double[] values) {
        return IntStream.range(0, weight.length)
                .filter(k -> weight[k] > 0)
                .mapToDouble(k -> weight[k] * values[k])
                .sum();
    }

    /** Returns the latencies in proportion to the goals that have the same mean. */
    double[] targets(double[] latency) {
        double perGoal = mean(latency) / mean(goal);
        return Arrays.stream(goal).map(value -> value * perGoal).toArray();
    }

    double of(double[] latency) {
        return of(latency, new double[latency.length]);
    }

    /** Also fills in the derivative by each latency. Priorities conserve the mean only where nothing is lost. */
    double of(double[] latency, double[] derivative) {
        double[] target = targets(latency);
        double mean = mean(latency);
        double sum = 0;
        double byMean = 0;
        for (int k = 0; k < weight.length; k++) {
            double miss = weight[k] > 0 ? (latency[k] - target[k]) / mean : 0;
            sum += weight[k] * miss * miss;
            derivative[k] = 2 * weight[k] * miss / mean;
            byMean -= weight[k] > 0 ? derivative[k] * latency[k] / mean : 0;
        }
        Doubles.addTimes(derivative, byMean, weight);
        return sum;
    }
}
