package org.sojourn.internal.queue;

import java.util.Arrays;

/**
 * Time-dependent priority at one link: a waiting packet's rank grows at its β, and the highest is served next. This is
 * Wong and Lam's 5.2, with the ratio in its second sum turned the right way up.
 */
public final class PriorityQueueing {
    private final double[] beta;

    /** Sums over the classes before each index, of ρW and of ρWβ, with W the wait over the FIFO wait. */
    private final double[] slowerWork;

    private final double[] slowerWorkTimesBeta;

    /** Sums over the classes from each index on, of ρ and of ρ/β. */
    private final double[] fasterLoad;

    private final double[] fasterLoadOverBeta;

    /** Takes the classes in ascending order of their different β, with loads that add up to less than 1. */
    public PriorityQueueing(double[] beta, double[] load) {
        this.beta = beta;
        int classes = beta.length;
        slowerWork = new double[classes + 1];
        slowerWorkTimesBeta = new double[classes + 1];
        fasterLoad = new double[classes + 1];
        fasterLoadOverBeta = new double[classes + 1];
        for (int k = classes - 1; k >= 0; k--) {
            fasterLoad[k] = fasterLoad[k + 1] + load[k];
            fasterLoadOverBeta[k] = fasterLoadOverBeta[k + 1] + (beta[k] > 0 ? load[k] / beta[k] : 0);
        }
        for (int k = 0; k < classes; k++) {
            double work = load[k] * ratio(beta[k], k, k + 1);
            slowerWork[k + 1] = slowerWork[k] + work;
            slowerWorkTimesBeta[k + 1] = slowerWorkTimesBeta[k] + work * beta[k];
        }
    }

    /** Returns the mean wait of packets with any β, a probe's too, over the wait that all would have under FIFO. */
    public double ratio(double own) {
        int found = Arrays.binarySearch(beta, own);
        return found >= 0 ? ratio(own, found, found + 1) : ratio(own, -found - 1, -found - 1);
    }

    private double ratio(double own, int slower, int firstFaster) {
        double overtaken = slower == 0 ? 0 : slowerWork[slower] - slowerWorkTimesBeta[slower] / own;
        double overtaking = fasterLoad[firstFaster] - own * fasterLoadOverBeta[firstFaster];
        return Math.max(0, 1 - overtaken) / (1 - overtaking);
    }
}
