package org.sojourn.internal.pathsum;

import java.util.Arrays;
import java.util.List;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.topology.Values;

/**
 * For each state of a chain, the mean and variance of each quantity over the rest of the trip, given delivery. The
 * variance is solved for as such, because the second moment less the squared mean cancels when jitter is small.
 */
public final class PathSums {
    private final Chain chain;
    private final Delivery delivery;
    private final double[][] mean;
    private final double[][] variance;
    private final Values blocked;

    /** Takes from {@code room} the arrays that it needs, so it is valid only until the room is used again. */
    PathSums(ChainSolver solver, Delays delays, List<Additive> quantities, Room room) {
        chain = solver.chain();
        delivery = new Delivery(solver);
        if (chain.isAcyclic()) {
            double[][] spare = room.arrays(2 * quantities.size(), chain.states());
            mean = Arrays.copyOfRange(spare, 0, quantities.size());
            variance = Arrays.copyOfRange(spare, quantities.size(), 2 * quantities.size());
            SweptSums sweep = new SweptSums(solver, delivery);
            for (int q = 0; q < mean.length; q++) {
                sweep.fill(quantities.get(q), mean[q], variance[q]);
            }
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

    /** Arrays that serve one chain after another, and so stay in the cache. */
    static final class Room {
        private double[][] arrays = {};

        double[][] arrays(int count, int length) {
            if (arrays.length < count || arrays[0].length < length) {
                arrays = new double[count][length];
            }
            return arrays;
        }
    }
}
