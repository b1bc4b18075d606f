package org.sojourn.internal.pathsum;

import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;

/** The mean and variance of one quantity on a chain without cycles, both in one sweep from the destination. */
final class SweptSums {
    private final ChainSolver solver;
    private final Chain chain;
    private final Delivery delivery;

    SweptSums(ChainSolver solver, Delivery delivery) {
        this.solver = solver;
        this.chain = solver.chain();
        this.delivery = delivery;
    }

    void fill(Additive quantity, double[] mean, double[] variance) {
        boolean certain = delivery.isCertain();
        for (int state = 0; state < chain.states(); state++) {
            int arc = chain.firstArc(state);
            if (certain && chain.endArc(state) == arc + 1 && chain.deliver(state) == 0) {
                int node = chain.node(state);
                int link = chain.link(arc);
                int head = chain.head(arc);
                mean[state] = quantity.nodeMean(node) + (quantity.linkMean(link) + mean[head]);
                variance[state] = quantity.nodeVariance(node) + (quantity.linkVariance(link) + variance[head]);
            } else if (delivery.delivered(state) > 0) {
                mix(quantity, state, mean, variance);
            } else {
                mean[state] = 0;
                variance[state] = 0;
            }
        }
    }

    private void mix(Additive quantity, int state, double[] mean, double[] variance) {
        int end = chain.endArc(state);
        double delivered = delivery.delivered(state);
        double onward = 0;
        for (int arc = chain.firstArc(state); arc < end; arc++) {
            onward += delivery.over(arc) * (quantity.linkMean(chain.link(arc)) + mean[chain.head(arc)]);
        }
        onward /= delivered;
        double spread = solver.delivered(state) * onward * onward;
        for (int arc = chain.firstArc(state); arc < end; arc++) {
            int link = chain.link(arc);
            int head = chain.head(arc);
            double surprise = quantity.linkMean(link) + mean[head] - onward;
            spread += delivery.over(arc) * (quantity.linkVariance(link) + variance[head] + surprise * surprise);
        }
        mean[state] = quantity.nodeMean(chain.node(state)) + onward;
        variance[state] = quantity.nodeVariance(chain.node(state)) + spread / delivered;
    }
}
