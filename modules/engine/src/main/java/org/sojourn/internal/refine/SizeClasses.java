package org.sojourn.internal.refine;

import java.util.Arrays;
import org.sojourn.internal.work.DoubleList;
import org.sojourn.model.PacketSize;

/** A few ranges of packet sizes, in bits. A short packet catches up with a long one, so waits are measured by range. */
final class SizeClasses {
    /** The shares of packets below each cut: finer at the top, where the slowest packets are. */
    private static final double[] CUTS = {0, 0.3, 0.65, 0.9};

    private final double[] least;
    private final double[] share;
    private final double[] mean;
    private final double[] variance;

    private SizeClasses(double[] least) {
        this.least = least;
        share = new double[least.length];
        mean = new double[least.length];
        variance = new double[least.length];
    }

    /** Returns one class of no size, for packets whose length does not follow them. */
    static SizeClasses none() {
        SizeClasses classes = new SizeClasses(new double[1]);
        classes.share[0] = 1;
        return classes;
    }

    static SizeClasses of(PacketSize size) {
        return size.isExponential()
                ? exponential(Byte.SIZE * size.mean())
                : mix(
                        Arrays.stream(size.sizes())
                                .map(bytes -> Byte.SIZE * bytes)
                                .toArray(),
                        size.shares());
    }

    private static SizeClasses exponential(double meanBits) {
        SizeClasses classes = new SizeClasses(
                Arrays.stream(CUTS).map(cut -> -meanBits * Math.log1p(-cut)).toArray());
        // What lies beyond a cut is the cut plus the same exponential; a class is the difference of two such tails.
        double[] beyond = new double[3];
        for (int i = CUTS.length - 1; i >= 0; i--) {
            double tail = 1 - CUTS[i];
            double centre = classes.least[i] + meanBits;
            double[] from = {tail, tail * centre, tail * (centre * centre + meanBits * meanBits)};
            classes.share[i] = from[0] - beyond[0];
            classes.mean[i] = (from[1] - beyond[1]) / classes.share[i];
            classes.variance[i] = (from[2] - beyond[2]) / classes.share[i] - classes.mean[i] * classes.mean[i];
            beyond = from;
        }
        return classes;
    }

    private static SizeClasses mix(double[] bits, double[] shares) {
        DoubleList least = new DoubleList();
        double below = 0;
        for (int i = 0; i < bits.length && least.size() < CUTS.length; i++) {
            if (below >= CUTS[least.size()] || bits.length - i <= CUTS.length - least.size()) {
                least.add(bits[i]);
            }
            below += shares[i];
        }
        SizeClasses classes = new SizeClasses(least.toArray());
        for (int i = 0; i < bits.length; i++) {
            int c = classes.classOf(bits[i]);
            double apart = bits[i] - classes.mean[c];
            double part = shares[i] / (classes.share[c] + shares[i]);
            classes.share[c] += shares[i];
            classes.mean[c] += part * apart;
            classes.variance[c] = (1 - part) * (classes.variance[c] + part * apart * apart);
        }
        return classes;
    }

    int count() {
        return least.length;
    }

    int classOf(double bits) {
        int found = 0;
        for (int c = 1; c < least.length; c++) {
            found += bits >= least[c] ? 1 : 0;
        }
        return found;
    }

    double least(int sizeClass) {
        return least[sizeClass];
    }

    double share(int sizeClass) {
        return share[sizeClass];
    }

    double mean(int sizeClass) {
        return mean[sizeClass];
    }

    double variance(int sizeClass) {
        return variance[sizeClass];
    }
}
