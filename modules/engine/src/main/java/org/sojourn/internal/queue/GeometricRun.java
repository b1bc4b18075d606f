package org.sojourn.internal.queue;

/**
 * The numbers 0 to count - 1 with weights 1, r, r² ... for a ratio r of at most 1. The closed forms cancel near r = 1,
 * so the run is built by doubling, from positive terms alone.
 */
final class GeometricRun {
    private final long count;
    private final double weight;
    private final double mean;
    private final double variance;

    private GeometricRun(long count, double weight, double mean, double variance) {
        this.count = count;
        this.weight = weight;
        this.mean = mean;
        this.variance = variance;
    }

    /** Returns a run of at least one number. */
    static GeometricRun of(double ratio, long count) {
        GeometricRun one = new GeometricRun(1, 1, 0, 0);
        GeometricRun run = one;
        for (long bit = Long.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
            run = run.followedBy(run, ratio);
            run = (count & bit) == 0 ? run : run.followedBy(one, ratio);
        }
        return run;
    }

    private GeometricRun followedBy(GeometricRun next, double ratio) {
        double added = next.weight * Math.pow(ratio, (double) count);
        double total = weight + added;
        double share = added / total;
        double apart = count + next.mean - mean;
        double spread = (1 - share) * variance + share * next.variance + share * (1 - share) * apart * apart;
        return new GeometricRun(count + next.count, total, mean + share * apart, spread);
    }

    double weight() {
        return weight;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }
}
