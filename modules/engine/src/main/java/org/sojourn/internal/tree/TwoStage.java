package org.sojourn.internal.tree;

/**
 * Exact moments for Poisson sources, by Theorems 4 and 5.
 *
 * <p>With equal service times a node holds M - Σ n(k): M is what it would hold if its feeders were delay lines, and
 * n(k) is feeder k's backlog, the packets waiting. Seen every service time, feeder and node are two slotted queues
 * with arrivals a and b = a + others, and the second is never the shorter. So the stationarity of E[N M] and of
 * E[N² M] gives their covariance in closed form, and the tandem's chain need not be solved.
 */
final class TwoStage {
    private TwoStage() {}

    /** Returns the mean occupancy of M/D/1. */
    static double single(double load) {
        return load + backlog(load);
    }

    /** Returns whether a node's mean is exact: it and each queue that feeds it is the slowest of its subtree. */
    static boolean hasMean(Stages stages, int node, int[] feeders) {
        boolean exact = stages.isBottleneck(node);
        for (int feeder : feeders) {
            exact &= stages.service[feeder] == 0 || stages.isBottleneck(feeder);
        }
        return exact;
    }

    /** Returns whether, given an exact mean, the variance is exact too. */
    static boolean hasVariance(Stages stages, int node, int[] feeders) {
        boolean exact = true;
        for (int feeder : feeders) {
            exact &= stages.service[feeder] == 0 || stages.hasSameRate(node, feeder);
        }
        return exact;
    }

    static double mean(Stages stages, int node, int[] feeders) {
        double waiting = backlog(stages.load(node));
        for (int feeder : feeders) {
            waiting -= backlog(stages.load(feeder));
        }
        return stages.load(node) + Math.max(0, waiting);
    }

    static double variance(Stages stages, int node, int[] feeders) {
        double load = stages.load(node);
        double variance = backlogVariance(load) + load;
        for (int feeder : feeders) {
            double part = stages.load(feeder);
            variance += backlogVariance(part) - 2 * covariance(part, load);
        }
        // Never less than the variance of being busy at all, which rounding could undercut near a load of 1.
        return Math.max(load * (1 - load), variance);
    }

    private static double backlog(double load) {
        return load * load / (2 * (1 - load));
    }

    private static double backlogVariance(double load) {
        double mean = backlog(load);
        return mean + mean * mean + load * load * load / (3 * (1 - load));
    }

    /** Returns the covariance of a feeder's backlog and M, from their loads. */
    private static double covariance(double part, double load) {
        double n = backlog(part);
        double m = backlog(load);
        double nSquared = backlogVariance(part) + n * n;
        double ab = part * (1 + load);
        double aSquared = part * (1 + part);
        double aSquaredB = part * (1 + 2 * part) + aSquared * load;
        double mWhileBusy = (load - 1) * n + part * m + ab;
        double backlogs = (mWhileBusy
                        - 2 * (load * n + part * m + ab)
                        - (1 - load) * nSquared
                        + 2 * n * ab
                        + aSquared * m
                        + aSquaredB)
                / (2 * (1 - part));
        return backlogs + n - n * single(load);
    }
}
