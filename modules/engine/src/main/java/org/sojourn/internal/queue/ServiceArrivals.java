package org.sojourn.internal.queue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.sojourn.model.PacketSize;

/**
 * The Poisson arrivals during one service, for a mix of fixed sizes. Times are in mean services.
 *
 * <p>Given the service left at an arrival, the later arrivals are Poisson, so their factorial moments give the
 * moments of that time. Every quantity here is therefore a repeated tail sum of one law, free of subtraction.
 */
final class ServiceArrivals {
    private static final double NEGLIGIBLE = 1e-40;

    private final double none;
    private final double[] beyond;
    private final double[] excess;
    private final double[] secondExcess;
    private final double load;

    ServiceArrivals(double load, PacketSize size) {
        this.load = load;
        double[] chance = chances(load, size);
        none = chance[0];
        beyond = tails(chance);
        excess = tails(beyond);
        secondExcess = tails(excess);
    }

    /** Returns the chance that a service sees no arrival. */
    static double none(double load, PacketSize size) {
        double[] sizes = size.sizes();
        double[] shares = size.shares();
        return IntStream.range(0, sizes.length)
                .mapToDouble(i -> shares[i] * Math.exp(-load * sizes[i] / size.mean()))
                .sum();
    }

    private static double[] chances(double load, PacketSize size) {
        double[] sizes = size.sizes();
        double[] shares = size.shares();
        double perByte = load / size.mean();
        double most = perByte * sizes[sizes.length - 1];
        double[] chance = new double[(int) (most + 14 * Math.sqrt(most) + 40)];
        int length = 2;
        for (int i = 0; i < sizes.length; i++) {
            double mean = perByte * sizes[i];
            int mode = (int) mean;
            double peak = shares[i]
                    * (mode == 0
                            ? Math.exp(-mean)
                            : Math.exp(mode * Math.log(mean) - mean - Gamma.logGamma(mode + 1.0)));
            double term = peak;
            for (int k = mode; k < chance.length && term > NEGLIGIBLE; term *= mean / ++k) {
                chance[k] += term;
                length = Math.max(length, k + 1);
            }
            term = peak;
            for (int k = mode; k > 0; k--) {
                term *= k / mean;
                chance[k - 1] += term;
            }
        }
        return Arrays.copyOf(chance, length);
    }

    /** Returns, for each index, the sum of the entries after it. */
    private static double[] tails(double[] values) {
        double[] tails = new double[values.length];
        for (int k = values.length - 2; k >= 0; k--) {
            tails[k] = tails[k + 1] + values[k + 1];
        }
        return tails;
    }

    /** Returns a count from which on the chance of more arrivals is negligible. */
    int reach() {
        return beyond.length;
    }

    double none() {
        return none;
    }

    /** Returns the chance that an arrival comes after k others in the same service. */
    double after(int k) {
        return k < reach() ? beyond[k] : 0;
    }

    /** Returns the mean number of arrivals that come after more than k others. */
    double later(int k) {
        return k < reach() ? excess[k] : 0;
    }

    /** Returns {@link #after} times the mean service left at that arrival. */
    double timeLeft(int k) {
        return excess[k] / load;
    }

    /** Returns {@link #after} times the mean square of the service left at that arrival. */
    double squaredTimeLeft(int k) {
        return 2 * secondExcess[k] / load / load;
    }
}
