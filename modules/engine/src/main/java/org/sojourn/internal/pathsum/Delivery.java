package org.sojourn.internal.pathsum;

import java.util.Arrays;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.topology.Values;

/** For each state of a chain, the chance that a packet there is delivered in the end, and the chance that it is not. */
public final class Delivery {
    private final ChainSolver solver;
    private final Values delivered;
    private final Values lost;

    /** Each chance has a solve of its own, so that the smaller keeps its accuracy. */
    public Delivery(ChainSolver solver) {
        this.solver = solver;
        Chain chain = solver.chain();
        Values lostNext =
                solver.losesNothing() ? Values.ZERO : Values.of(chain.states(), state -> lostOrTrapped(solver, state));
        if (lostNext.isZero()) {
            delivered = Values.constant(1);
            lost = Values.ZERO;
            return;
        }
        double[] deliveredNext = new double[chain.states()];
        Arrays.setAll(deliveredNext, solver::delivered);
        double[][] sums = solver.sums(deliveredNext, lostNext.toArray(chain.states()));
        Arrays.setAll(sums[1], state -> sums[0][state] > 0 ? Math.min(1, sums[1][state]) : 1);
        delivered = Values.of(sums[0]);
        lost = Values.of(sums[1]);
    }

    private static double lostOrTrapped(ChainSolver solver, int state) {
        Chain chain = solver.chain();
        double lost = solver.lost(state);
        if (!chain.isAcyclic()) {
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                lost += solver.trap(chain.head(arc)) >= 0 ? solver.probability(arc) : 0;
            }
        }
        return lost;
    }

    public double delivered(int state) {
        return delivered.get(state);
    }

    /** Returns the chance that a packet in an arc's state takes it and is delivered in the end. */
    double over(int arc) {
        return solver.probability(arc) * delivered(solver.chain().head(arc));
    }

    /** Writes {@link #over} for a range of arcs, from the start of an array. */
    void over(int from, int to, double[] chances) {
        solver.copyProbabilities(from, to, chances);
        for (int arc = from; !isCertain() && arc < to; arc++) {
            chances[arc - from] *= delivered(solver.chain().head(arc));
        }
    }

    boolean isCertain() {
        return lost.isZero();
    }

    public double lost(int state) {
        return lost.get(state);
    }
}
