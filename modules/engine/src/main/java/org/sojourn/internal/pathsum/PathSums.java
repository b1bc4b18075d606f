package org.sojourn.internal.pathsum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.topology.Values;

/**
 * For each state of a chain, the mean and variance of each quantity over the rest of the trip, given delivery. The
 * variance is solved for as such, because the second moment less the squared mean cancels when jitter is small.
 */
public final class PathSums {
    private final ChainSolver solver;
    private final Chain chain;
    private final Delivery delivery;
    private final double[][] mean;
    private final double[][] variance;
    private final Values blocked;

    PathSums(ChainSolver solver, Delays delays, List<Additive> quantities) {
        this.solver = solver;
        chain = solver.chain();
        delivery = new Delivery(solver);
        mean = givenDelivery(quantities.size(), q -> meanOfNextStep(quantities.get(q)));
        variance = givenDelivery(quantities.size(), q -> varianceOfNextStep(quantities.get(q), mean[q]));
        blocked = delays.hasOverload() ? Values.of(solver.sums(overloadsInNextStep(delays))[0]) : Values.ZERO;
        if (delays.keptVariance() > 0) {
            int perByte = quantities.size() - 1;
            for (int state = 0; state < chain.states(); state++) {
                variance[Delays.DELAY][state] += delays.keptVariance()
                        * (variance[perByte][state] + mean[perByte][state] * mean[perByte][state]);
            }
        }
    }

    private double[][] givenDelivery(int quantities, IntFunction<double[]> nextStep) {
        double[][] steps = new double[quantities][];
        Arrays.setAll(steps, nextStep);
        double[][] sums = solver.sums(steps);
        for (double[] sum : sums) {
            for (int state = 0; state < chain.states(); state++) {
                double delivered = delivery.delivered(state);
                sum[state] = delivered > 0 ? sum[state] / delivered : 0;
            }
        }
        return sums;
    }

    private double[] meanOfNextStep(Additive quantity) {
        double[] step = new double[chain.states()];
        for (int state = 0; state < step.length; state++) {
            double sum = delivery.delivered(state) * quantity.nodeMean(chain.node(state));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                sum += deliveredOver(arc) * quantity.linkMean(chain.link(arc));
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
                sum += deliveredOver(arc) * (quantity.linkVariance(link) + surprise * surprise);
            }
            step[state] = sum;
        }
        return step;
    }

    private double[] overloadsInNextStep(Delays delays) {
        double[] step = new double[chain.states()];
        for (int state = 0; state < step.length; state++) {
            step[state] = delays.blocksNode(chain.node(state)) ? delivery.delivered(state) : 0;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                step[state] += delays.blocksLink(chain.link(arc)) ? deliveredOver(arc) : 0;
            }
        }
        return step;
    }

    /** Returns the chance that a packet in an arc's state takes it and is delivered in the end. */
    private double deliveredOver(int arc) {
        return solver.probability(arc) * delivery.delivered(chain.head(arc));
    }

    public Delivery delivery() {
        return delivery;
    }

    public double mean(int quantity, int state) {
        return mean[quantity][state];
    }

    public double variance(int quantity, int state) {
        return variance[quantity][state];
    }

    /** Returns whether some of the packets delivered from a state cross an overloaded queue. */
    public boolean isBlocked(int state) {
        return blocked.get(state) > 0;
    }
}
