package org.sojourn.internal.simulate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sojourn.model.PacketSize;

/** The delays of packets that keep their length along a {@link Rigs#tandem}, by the plain recursion for FIFO queues. */
public final class Lindley {
    private final double[] delays;

    /** Takes sizes whose mean is 1000 bytes. */
    public Lindley(int hops, double load, PacketSize size, int packets) {
        SplittableRandom random = new SplittableRandom(1);
        double[] sizes = size.sizes();
        double[] free = new double[hops];
        double birth = 0;
        delays = new double[packets];
        for (int packet = 0; packet < packets; packet++) {
            birth -= Math.log(1 - random.nextDouble()) / load;
            // The mixes used here have equal shares.
            double service = size.isExponential()
                    ? -Math.log(1 - random.nextDouble())
                    : sizes[random.nextInt(sizes.length)] / 1000;
            double time = birth;
            for (int hop = 0; hop < hops; hop++) {
                time = Math.max(time, free[hop]) + service;
                free[hop] = time;
            }
            delays[packet] = time - birth;
        }
    }

    public double latency() {
        return Arrays.stream(delays).average().orElseThrow();
    }

    public double jitter() {
        double mean = latency();
        return Math.sqrt(Arrays.stream(delays)
                .map(delay -> (delay - mean) * (delay - mean))
                .average()
                .orElseThrow());
    }

    public double shareAbove(double time) {
        return (double) Arrays.stream(delays).filter(delay -> delay > time).count() / delays.length;
    }
}
