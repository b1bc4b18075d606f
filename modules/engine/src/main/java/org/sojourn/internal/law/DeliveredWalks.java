package org.sojourn.internal.law;

import java.util.Arrays;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.law.walk.Effort;
import org.sojourn.internal.law.walk.Hop;
import org.sojourn.internal.law.walk.HopCounts;
import org.sojourn.internal.law.walk.Listing;
import org.sojourn.internal.law.walk.Walks;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Delivery;
import org.sojourn.model.Progress;

/** A flow's chain, conditioned on delivery. */
final class DeliveredWalks {
    private final Hops hops;
    private final Chain chain;
    private final double priority;
    private final ChainSolver solver;
    private final Delivery delivery;
    private final double[] time;
    private final double[] overloads;

    DeliveredWalks(Flow flow, Hops hops, Delays delays, Progress progress) {
        this.hops = hops;
        this.chain = flow.chain();
        this.priority = flow.senders().priority();
        this.solver = flow.solver(hops.state().survival(), progress);
        this.delivery = new Delivery(solver);
        double[][] next = new double[2][chain.states()];
        for (int state = 0; state < chain.states(); state++) {
            count(next, state, delivered(state), delays.nodeMean(chain.node(state)));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                count(next, state, deliveredOver(arc), delays.linkMean(chain.link(arc)));
            }
        }
        double[][] sums = solver.sums(next);
        this.time = sums[0];
        this.overloads = sums[1];
    }

    private static void count(double[][] next, int state, double chance, double mean) {
        boolean finite = Double.isFinite(mean);
        next[finite ? 0 : 1][state] += finite ? chance * mean : chance;
    }

    private double deliveredOver(int arc) {
        return solver.probability(arc) * delivered(chain.head(arc));
    }

    double delivered(int state) {
        return delivery.delivered(state);
    }

    /** Returns whether some packets from a state are delivered, and none of those meets an overloaded queue. */
    boolean hasLaw(int state) {
        return delivered(state) > 0 && !(overloads[state] > 0);
    }

    /** Lists the walks from states that have a law. */
    Listing list(int[] entries, Effort effort) {

        double[] means = Arrays.stream(entries)
                .mapToDouble(entry -> time[entry] / delivered(entry))
                .toArray();
        Walks walks = walks(entries, true, false);
        if (!hops.splitsBySize() || walks.isAtomic()) {
            return new Listing(walks, means, effort);
        }
        return Listing.ifShort(walks, means, effort)
                .orElseGet(() -> new Listing(walks(entries, true, true), means, effort));
    }

    double[] hopLaw(int entry, Progress progress) {
        return HopCounts.of(walks(new int[] {entry}, false, false), progress);
    }

    private Walks walks(int[] entries, boolean timed, boolean merged) {
        Hop untimed = new Hop(0, 0, null);
        Walks.Source source = (state, arcs) -> {
            // The chances are summed here, so that they add up to 1 whatever the solver's rounding.
            double total = solver.delivered(state);
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                total += deliveredOver(arc);
            }
            if (solver.delivered(state) > 0) {
                Hop stay = timed ? hops.stay(chain.node(state)) : untimed;
                arcs.add(Walks.Arcs.DELIVERED, solver.delivered(state) / total, stay);
            }
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                double chance = deliveredOver(arc) / total;
                if (chance > 0 && timed) {
                    hops.addCrossing(arcs, chain.head(arc), chance, chain.link(arc), priority, merged);
                } else {
                    arcs.add(chain.head(arc), chance, untimed);
                }
            }
        };
        return new Walks(
                chain.states(), source, entries, hops.state().scenario().packetSize());
    }
}
