package org.sojourn.internal.pathsum;

import java.util.Arrays;
import java.util.List;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;

/**
 * The means and variances of quantities on a chain without cycles, swept from the destination. Every loop runs over
 * all arcs or all states without a branch, which is several times faster than a short loop for each state. One instance
 * serves chain after chain, so that its arrays stay in the cache.
 */
final class SweptSums {
    double[][] mean = {};
    double[][] variance = {};

    /** For each arc, the chance that a packet which is delivered from its tail takes it. */
    private double[] chance = {};

    /** For each arc, what its link and the node at its head add. */
    private double[] step = {};

    private double[] stepVariance = {};

    void solve(ChainSolver solver, Delivery delivery, List<Additive> quantities) {
        Chain chain = solver.chain();
        if (mean.length < quantities.size() || mean[0].length < chain.states()) {
            mean = new double[quantities.size()][chain.states() + chain.states() / 8];
            variance = new double[mean.length][mean[0].length];
        }
        if (chance.length < chain.arcs()) {
            chance = new double[chain.arcs() + chain.arcs() / 8];
            step = new double[chance.length];
            stepVariance = new double[chance.length];
        }
        double[] taken = delivery.isCertain() ? chain.shares() : givenDelivery(chain, delivery);
        for (int q = 0; q < quantities.size(); q++) {
            Additive quantity = quantities.get(q);
            quantity.onArcs(chain, 0, chain.arcs(), step, stepVariance);
            sweepMeans(chain, taken, mean[q]);
            startVariances(solver, delivery, mean[q], variance[q]);
            sweepVariances(chain, taken, mean[q], variance[q]);
            quantity.addOnStates(chain, mean[q], variance[q]);
        }
    }

    private double[] givenDelivery(Chain chain, Delivery delivery) {
        for (int arc = 0; arc < chain.arcs(); arc++) {
            double delivered = delivery.delivered(chain.tail(arc));
            chance[arc] = delivered > 0 ? delivery.over(arc) / delivered : 0;
        }
        return chance;
    }

    /** Both sweeps leave out what a state's own node adds. */
    private void sweepMeans(Chain chain, double[] taken, double[] means) {
        Arrays.fill(means, 0, chain.states(), 0);
        for (int arc = 0; arc < chain.arcs(); arc++) {
            means[chain.tail(arc)] += taken[arc] * (step[arc] + means[chain.head(arc)]);
        }
    }

    /** A packet that is delivered where others go on falls short of the mean by all of it. */
    private static void startVariances(ChainSolver solver, Delivery delivery, double[] means, double[] variances) {
        Chain chain = solver.chain();
        Arrays.fill(variances, 0, chain.states(), 0);
        for (int state = 0; chain.deliversOnTheWay() && state < chain.states(); state++) {
            if (solver.delivered(state) > 0) {
                variances[state] = solver.delivered(state) / delivery.delivered(state) * means[state] * means[state];
            }
        }
    }

    private void sweepVariances(Chain chain, double[] taken, double[] means, double[] variances) {
        for (int arc = 0; arc < chain.arcs(); arc++) {
            int tail = chain.tail(arc);
            int head = chain.head(arc);
            double surprise = step[arc] + means[head] - means[tail];
            variances[tail] += taken[arc] * (stepVariance[arc] + surprise * surprise + variances[head]);
        }
    }
}
