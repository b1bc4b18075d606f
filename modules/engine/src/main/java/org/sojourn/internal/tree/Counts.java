package org.sojourn.internal.tree;

/** The law of a number of packets, up to some count. Tails are sums of positive terms. */
final class Counts {
    /** By this count the tail of M/D/1 is geometric. */
    private static final int GEOMETRIC = 120;

    private static final int MOST_ARRIVALS = 70;

    private final double[] chance;
    private final double[] beyond;

    private Counts(int most) {
        this.chance = new double[most + 1];
        this.beyond = new double[most + 1];
    }

    /** Returns the occupancy of M/D/1, from the crossings of each level. */
    static Counts ofPoissonQueue(double load, int most) {
        double[] arrivals = new double[Math.min(MOST_ARRIVALS, most + 22)];
        arrivals[0] = Math.exp(-load);
        for (int k = 1; k < arrivals.length; k++) {
            arrivals[k] = arrivals[k - 1] * load / k;
        }
        double[] more = new double[arrivals.length];
        double[] excess = new double[arrivals.length];
        for (int k = arrivals.length - 2; k >= 0; k--) {
            more[k] = more[k + 1] + arrivals[k + 1];
            excess[k] = excess[k + 1] + more[k];
        }
        Counts law = new Counts(most);
        law.chance[0] = 1 - load;
        for (int n = 0; n <= most; n++) {
            double upward = n < more.length ? law.chance[0] * more[n] : 0;
            double past = n < more.length ? law.chance[0] * excess[n] : 0;
            for (int from = Math.max(1, n + 2 - more.length); from <= n; from++) {
                upward += law.chance[from] * more[n + 1 - from];
                past += law.chance[from] * excess[n + 1 - from];
            }
            law.beyond[n] = past / (1 - load);
            if (n < most) {
                law.chance[n + 1] = upward / arrivals[0];
            }
        }
        return law;
    }

    /** Returns the chance that M/D/1 holds more than a count, however large. */
    static double poissonQueueBeyond(double load, long count) {
        Counts law = ofPoissonQueue(load, (int) Math.min(count, GEOMETRIC));
        if (count <= GEOMETRIC || law.tail() == 0) {
            return law.tail();
        }
        return law.tail() * Math.pow(law.tail() / law.beyond[GEOMETRIC - 1], (double) (count - GEOMETRIC));
    }

    /** Returns the chance of more than the largest count. */
    double tail() {
        return Math.min(1, beyond[beyond.length - 1]);
    }

    /** Returns the law of the sum of this many independent copies, one or more. */
    Counts copies(int count) {
        if (count == 1) {
            return this;
        }
        Counts half = copies(count / 2);
        return count % 2 == 0 ? half.plus(half) : half.plus(half).plus(this);
    }

    private Counts plus(Counts other) {
        Counts sum = new Counts(chance.length - 1);
        for (int n = 0; n < chance.length; n++) {
            sum.beyond[n] = beyond[n];
            for (int own = 0; own <= n; own++) {
                sum.chance[n] += chance[own] * other.chance[n - own];
                sum.beyond[n] += chance[own] * other.beyond[n - own];
            }
        }
        return sum;
    }
}
