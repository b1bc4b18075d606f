package org.sojourn.internal.pathsum;

import java.util.List;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.topology.Values;

/**
 * For each state of a chain, the mean and variance of each quantity over the rest of the trip, given delivery. The
 * variance is solved for as such, because the second moment less the squared mean cancels when jitter is small.
 */
public final class PathSums {
    final double[][] mean;
    final double[][] variance;
    private final Chain chain;
    private final Delivery delivery;
    private final Values blocked;

    /** The sums of an acyclic chain are held by {@code swept}, and valid only until that is used again. */
    PathSums(ChainSolver solver, Delays delays, List<Additive> quantities, SweptSums swept) {
        chain = solver.chain();
        delivery = new Delivery(solver);
        if (chain.isAcyclic()) {
            swept.solve(solver, delivery, quantities);
            mean = swept.mean;
            variance = swept.variance;
        } else {
            SolvedSums solved = new SolvedSums(solver, delivery, quantities);
            mean = solved.mean;
            variance = solved.variance;
        }
        blocked = delays.hasOverload() ? Values.of(solver.sums(overloadsInNextStep(delays))[0]) : Values.ZERO;
        if (delays.keptVariance() > 0) {
            int perByte = quantities.size() - 1;
            for (int state = 0; state < chain.states(); state++) {
                variance[Delays.DELAY][state] += delays.keptVariance()
                        * (variance[perByte][state] + mean[perByte][state] * mean[perByte][state]);
            }
        }
    }

    private double[] overloadsInNextStep(Delays delays) {
        double[] step = new double[chain.states()];
        for (int state = 0; state < step.length; state++) {
            step[state] = delays.blocksNode(chain.node(state)) ? delivery.delivered(state) : 0;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                step[state] += delays.blocksLink(chain.link(arc)) ? delivery.over(arc) : 0;
            }
        }
        return step;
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
