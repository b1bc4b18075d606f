package org.sojourn.internal.sample;

import java.util.Arrays;

/**
 * The quantiles of a series in a few kilobytes. Neighbouring values merge into clusters, as in Dunning's t-digest: at
 * most 1 % of the series each, and at most a tenth of what lies beyond them, so tails keep their detail. A value that
 * recurs more often than that stays a cluster of its own, and is returned exactly.
 */
public final class QuantileSketch {
    private static final int PENDING = 512;
    private static final double LARGEST_SHARE = 0.01;
    private static final double LARGEST_SHARE_OF_TAIL = 0.1;
    /** Sums of the same times in another order differ by rounding, and are one atom. */
    private static final double SAME = 1e-10;

    private double[] pending = new double[4];
    private int pendingCount;
    private Clusters clusters = new Clusters(0);
    private long count;

    public void add(double value) {
        if (pendingCount == PENDING) {
            absorbPending();
        } else if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount);
        }
        pending[pendingCount++] = value;
        count++;
    }

    public long count() {
        return count;
    }

    /** Returns the smallest value that this share of the series does not exceed; NaN if the series is empty. */
    public double quantile(double level) {
        absorbPending();
        double rank = (level - 1e-9) * count;
        double below = 0;
        for (int i = 0; i < clusters.size; i++) {
            if (below + clusters.weights[i] >= rank || i == clusters.size - 1) {
                return clusters.valueWithin(i, rank - below);
            }
            below += clusters.weights[i];
        }
        return Double.NaN;
    }

    private void absorbPending() {
        if (pendingCount == 0) {
            return;
        }
        Arrays.sort(pending, 0, pendingCount);
        Clusters all = new Clusters(clusters.size + pendingCount);
        int old = 0;
        int fresh = 0;
        while (old < clusters.size || fresh < pendingCount) {
            if (fresh == pendingCount || (old < clusters.size && clusters.means[old] <= pending[fresh])) {
                all.append(clusters.means[old], clusters.weights[old], clusters.atoms[old]);
                old++;
            } else {
                all.append(pending[fresh++], 1, true);
            }
        }
        pendingCount = 0;
        all.mergeNeighbours((double) count);
        clusters = all;
    }

    /** Clusters in the order of their means. An atom holds one value only. */
    private static final class Clusters {
        private double[] means;
        private double[] weights;
        private boolean[] atoms;
        private int size;

        Clusters(int capacity) {
            means = new double[capacity];
            weights = new double[capacity];
            atoms = new boolean[capacity];
        }

        void append(double mean, double weight, boolean atom) {
            if (size > 0 && atom && atoms[size - 1] && mean - means[size - 1] <= SAME * Math.abs(mean)) {
                weights[size - 1] += weight;
            } else {
                put(size++, mean, weight, atom);
            }
        }

        void mergeNeighbours(double total) {
            int last = 0;
            double below = 0;
            for (int i = 1; i < size; i++) {
                double both = weights[last] + weights[i];
                double tail = Math.min(below, total - below - both);
                if (both <= Math.min(LARGEST_SHARE * total, LARGEST_SHARE_OF_TAIL * tail)) {
                    put(last, means[last] + (means[i] - means[last]) * weights[i] / both, both, false);
                } else {
                    below += weights[last];
                    put(++last, means[i], weights[i], atoms[i]);
                }
            }
            size = last + 1;
            means = Arrays.copyOf(means, size);
            weights = Arrays.copyOf(weights, size);
            atoms = Arrays.copyOf(atoms, size);
        }

        /** Interpolates from the cluster's middle towards the nearer neighbour's middle, or to its edge if an atom. */
        double valueWithin(int cluster, double rank) {
            double fromMiddle = rank - weights[cluster] / 2;
            int neighbour = fromMiddle < 0 ? cluster - 1 : cluster + 1;
            if (atoms[cluster] || neighbour < 0 || neighbour == size) {
                return means[cluster];
            }
            double distance = (weights[cluster] + (atoms[neighbour] ? 0 : weights[neighbour])) / 2;
            return means[cluster] + (means[neighbour] - means[cluster]) * Math.abs(fromMiddle) / distance;
        }

        private void put(int index, double mean, double weight, boolean atom) {
            means[index] = mean;
            weights[index] = weight;
            atoms[index] = atom;
        }
    }
}
