package org.sojourn.internal.queue;

import java.util.Arrays;

/**
 * Time-dependent priority at one link: a waiting packet's rank grows at its β, and the highest is served next. This is
 * Wong and Lam's 5.2, with the ratio in its second sum turned the right way up.
 */
public final class PriorityQueueing {
    private final double[] beta;
    private final double[] load;

    /** Sums over the classes before each index, of ρW and of ρWβ, with W the wait over the FIFO wait. */
    private final double[] slowerWork;

    private final double[] slowerWorkTimesBeta;

    /** Sums over the classes from each index on, of ρ and of ρ/β. */
    private final double[] fasterLoad;

    private final double[] fasterLoadOverBeta;

    /** Takes the classes in ascending order of β, with loads that add up to less than 1. */
    public PriorityQueueing(double[] beta, double[] load) {
        this.beta = beta;
        this.load = load;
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
            double work = load[k] * ratioOfClass(k);
            slowerWork[k + 1] = slowerWork[k] + work;
            slowerWorkTimesBeta[k + 1] = slowerWorkTimesBeta[k] + work * beta[k];
        }
    }

    /** Returns the mean wait of packets with any β, a probe's too, over the wait that all would have under FIFO. */
    public double ratio(double own) {
        int found = Arrays.binarySearch(beta, own);
        return found >= 0 ? ratio(own, found, found + 1) : ratio(own, -found - 1, -found - 1);
    }

    /** Returns {@link #ratio(double)} for one of the classes. */
    public double ratioOfClass(int index) {
        return ratio(beta[index], index, index + 1);
    }

    /**
     * Returns the derivative, by the logarithm of each class's β, of a weighted sum of the classes' ratios. All β must
     * be above 0. The equations are triangular, so their adjoint takes one pass from the fastest class down.
     */
    public double[] gradient(double[] weight) {
        int classes = beta.length;
        double[] adjoint = new double[classes];
        double[] gradient = new double[classes];
        double faster = 0;
        double fasterOverBeta = 0;
        for (int k = classes - 1; k >= 0; k--) {
            double overtaking = beta[k] * fasterLoadOverBeta[k + 1];
            adjoint[k] =
                    (weight[k] - load[k] * (faster - beta[k] * fasterOverBeta)) / (1 - fasterLoad[k + 1] + overtaking);
            gradient[k] = load[k] * ratioOfClass(k) * beta[k] * fasterOverBeta
                    - adjoint[k] * (ratioOfClass(k) * overtaking + slowerWorkTimesBeta[k] / beta[k]);
            faster += adjoint[k];
            fasterOverBeta += adjoint[k] / beta[k];
        }
        double slower = 0;
        for (int k = 0; k < classes; k++) {
            gradient[k] += load[k] / beta[k] * slower;
            slower += adjoint[k] * ratioOfClass(k) * beta[k];
        }
        return gradient;
    }

    private double ratio(double own, int slower, int firstFaster) {
        double overtaken = slower == 0 ? 0 : slowerWork[slower] - slowerWorkTimesBeta[slower] / own;
        double overtaking = fasterLoad[firstFaster] - own * fasterLoadOverBeta[firstFaster];
        return Math.max(0, 1 - overtaken) / (1 - overtaking);
    }
}
