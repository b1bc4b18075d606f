package org.sojourn.internal.pathsum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.work.Parallel;

/** The means and variances of quantities on a chain with cycles: one linear system for each. */
final class SolvedSums {
    /**
     * In longer walks, the rounding errors in the differences of means add up to more than the variance can bear. Such
     * walks vary about as much as their mean, so there the second moment is safe to use.
     */
    private static final double LONGEST_CENTRED_WALK = 1e15;

    private static final int LEAST_SHARED_ARCS = 100_000;

    final double[][] mean;
    final double[][] variance;

    private final ChainSolver solver;
    private final Chain chain;
    private final Delivery delivery;

    SolvedSums(ChainSolver solver, Delivery delivery, List<Additive> quantities) {
        this.solver = solver;
        this.chain = solver.chain();
        this.delivery = delivery;
        mean = givenDelivery(quantities.size(), q -> meanOfNextStep(quantities.get(q)));
        if (Arrays.stream(mean[Delays.HOPS]).allMatch(hops -> hops <= LONGEST_CENTRED_WALK)) {
            variance = givenDelivery(quantities.size(), q -> varianceOfNextStep(quantities.get(q), mean[q]));
            return;
        }
        variance = givenDelivery(quantities.size(), q -> squareOfNextStep(quantities.get(q), mean[q]));
        for (int q = 0; q < mean.length; q++) {
            for (int state = 0; state < chain.states(); state++) {
                variance[q][state] = Math.max(0, variance[q][state] - mean[q][state] * mean[q][state]);
            }
        }
    }

    private double[][] givenDelivery(int quantities, IntFunction<double[]> nextStep) {
        double[][] steps = new double[quantities][];
        if (chain.arcs() < LEAST_SHARED_ARCS) {
            Arrays.setAll(steps, nextStep);
        } else {
            Parallel.run(quantities, q -> steps[q] = nextStep.apply(q));
        }
        double[][] sums = solver.sums(steps);
        for (int q = 0; q < quantities && !delivery.isCertain(); q++) {
            for (int state = 0; state < chain.states(); state++) {
                double delivered = delivery.delivered(state);
                sums[q][state] = delivered > 0 ? sums[q][state] / delivered : 0;
            }
        }
        return sums;
    }

    private double[] meanOfNextStep(Additive quantity) {
        double[] step = new double[chain.states()];
        for (int state = 0; state < step.length; state++) {
            double sum = delivery.delivered(state) * quantity.nodeMean(chain.node(state));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                sum += delivery.over(arc) * quantity.linkMean(chain.link(arc));
            }
            step[state] = sum;
        }
        return step;
    }

    private double[] varianceOfNextStep(Additive quantity, double[] means) {
        double[] step = new double[chain.states()];
        for (int state = 0; state < step.length; state++) {
            int node = chain.node(state);
            double afterNode = means[state] - quantity.nodeMean(node);
            double sum = delivery.delivered(state) * quantity.nodeVariance(node)
                    + solver.delivered(state) * afterNode * afterNode;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                int link = chain.link(arc);
                double surprise = quantity.linkMean(link) + means[chain.head(arc)] - afterNode;
                sum += delivery.over(arc) * (quantity.linkVariance(link) + surprise * surprise);
            }
            step[state] = sum;
        }
        return step;
    }

    private double[] squareOfNextStep(Additive quantity, double[] means) {
        double[] step = new double[chain.states()];
        for (int state = 0; state < step.length; state++) {
            double here = quantity.nodeMean(chain.node(state));
            step[state] = delivery.delivered(state) * quantity.nodeVariance(chain.node(state))
                    + solver.delivered(state) * here * here;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                double next = here + quantity.linkMean(chain.link(arc));
                step[state] += delivery.over(arc)
                        * (quantity.linkVariance(chain.link(arc)) + next * (next + 2 * means[chain.head(arc)]));
            }
        }
        return step;
    }
}
