package org.sojourn.internal.pathsum;

import org.sojourn.internal.chain.ChainSolver;

/** What becomes of one demand's packets. One instance is refilled for demand after demand. */
final class Outcome {
    double delivered;
    double lost;
    boolean trapped;

    /** The chance of a delivery that the means describe: of any, or of one without a revisit. */
    double counted;

    boolean blocked;
    final double[] mean;
    final double[] variance;

    Outcome(int quantities) {
        mean = new double[quantities];
        variance = new double[quantities];
    }

    void setFate(ChainSolver solver, Delivery delivery, int state) {
        delivered = delivery.delivered(state);
        lost = delivery.lost(state);
        trapped = solver.trap(state) >= 0;
    }

    void setSums(PathSums sums, int state) {
        counted = sums.delivery().delivered(state);
        blocked = sums.isBlocked(state);
        for (int quantity = 0; quantity < mean.length; quantity++) {
            mean[quantity] = sums.mean(quantity, state);
            variance[quantity] = sums.variance(quantity, state);
        }
    }

    Outcome copy() {
        Outcome copy = new Outcome(mean.length);
        copy.delivered = delivered;
        copy.lost = lost;
        copy.trapped = trapped;
        copy.counted = counted;
        copy.blocked = blocked;
        System.arraycopy(mean, 0, copy.mean, 0, mean.length);
        System.arraycopy(variance, 0, copy.variance, 0, mean.length);
        return copy;
    }
}
