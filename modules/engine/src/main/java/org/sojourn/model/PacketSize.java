package org.sojourn.model;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;

/** The law of packet sizes, in bytes: exponential, or a mix of fixed sizes. */
public final class PacketSize {
    private final double[] sizes;
    private final double[] shares;
    private final double exponentialMean;

    private PacketSize(double[] sizes, double[] shares, double exponentialMean) {
        this.sizes = sizes;
        this.shares = shares;
        this.exponentialMean = exponentialMean;
    }

    /** Returns exponential sizes with this mean. */
    public static PacketSize exponential(double meanBytes) {
        return new PacketSize(new double[0], new double[0], Range.POSITIVE.check("The mean packet size", meanBytes));
    }

    /** Returns one size for all packets. */
    public static PacketSize fixed(double bytes) {
        return mix(new double[] {bytes}, new double[] {1});
    }

    /** Returns the simple Internet mix: 40, 576 and 1500 bytes in the ratio 7:4:1. */
    public static PacketSize imix() {
        return mix(new double[] {40, 576, 1500}, new double[] {7, 4, 1});
    }

    /** Returns a mix of sizes. The weights are normalised, and sizes of weight 0 left out. */
    public static PacketSize mix(double[] bytes, double[] weights) {
        if (bytes.length != weights.length) {
            throw new InputException("There are " + bytes.length + " packet sizes and " + weights.length
                    + " shares. Give one share for each size.");
        }
        Map<Double, Double> merged = new TreeMap<>();
        for (int i = 0; i < bytes.length; i++) {
            Range.POSITIVE.check("A packet size", bytes[i]);
            if (Range.NON_NEGATIVE.check("The share of packet size " + Words.exact(bytes[i]), weights[i]) > 0) {
                merged.merge(bytes[i], weights[i], Double::sum);
            }
        }
        double total = Range.POSITIVE.check(
                "The sum of the packet sizes' shares", Arrays.stream(weights).sum());
        return new PacketSize(
                merged.keySet().stream().mapToDouble(size -> size).toArray(),
                merged.values().stream().mapToDouble(weight -> weight / total).toArray(),
                0);
    }

    /** Returns whether sizes are exponential. Otherwise {@link #sizes()} lists them. */
    public boolean isExponential() {
        return sizes.length == 0;
    }

    /** Returns the sizes of a mix, smallest first. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** Returns the chance of each of the {@link #sizes()}. */
    public double[] shares() {
        return shares.clone();
    }

    /** Returns the mean size. */
    public double mean() {
        return moment(1);
    }

    /** Returns the variance of the size. */
    public double variance() {
        return isExponential() ? exponentialMean * exponentialMean : momentAbout(mean(), 2);
    }

    /** Returns the mean of the size raised to a power. */
    public double moment(int power) {
        if (!isExponential()) {
            return momentAbout(0, power);
        }
        double moment = 1;
        for (int k = 1; k <= power; k++) {
            moment *= k * exponentialMean;
        }
        return moment;
    }

    private double momentAbout(double centre, int power) {
        double moment = 0;
        for (int i = 0; i < sizes.length; i++) {
            moment += shares[i] * Math.pow(sizes[i] - centre, power);
        }
        return moment;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PacketSize && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns the law as the command line writes it: {@code exp:1000}, {@code fixed:1500}, {@code imix} or a mix. */
    @Override
    public String toString() {
        if (isExponential()) {
            return "exp:" + Words.exact(exponentialMean);
        }
        if (sizes.length == 1) {
            return "fixed:" + Words.exact(sizes[0]);
        }
        PacketSize imix = imix();
        if (Arrays.equals(sizes, imix.sizes) && Arrays.equals(shares, imix.shares)) {
            return "imix";
        }
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> Words.exact(sizes[i]) + ":" + Words.exact(shares[i]))
                .collect(Collectors.joining(","));
    }
}
