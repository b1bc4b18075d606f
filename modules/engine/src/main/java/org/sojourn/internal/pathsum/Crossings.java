package org.sojourn.internal.pathsum;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/** How often a flow's packets cross each link: all of them, and those that are delivered in the end. */
public final class Crossings {
    private final Flow flow;
    private final Chain chain;
    private final Survival survival;
    private final ChainSolver solver;
    private final Delivery delivery;

    public Crossings(Flow flow, Survival survival, Progress progress) {
        this.flow = flow;
        this.survival = survival;
        chain = flow.chain();
        solver = flow.solver(survival, progress);
        delivery = new Delivery(solver);
    }

    /** Reports one sender's crossings per packet sent and per packet delivered, nearest to the source first. */
    public void ofSender(int sender, Receiver receiver) {
        double[] entering = new double[chain.states()];
        entering[chain.entry(sender)] = 1;
        double delivered = delivery.delivered(chain.entry(sender));
        report(entering, delivered > 0 ? delivered : 1, receiver);
    }

    /** Reports the crossings per second of all senders, before scaling. */
    public void ofAll(Receiver receiver) {
        double[] entering = new double[chain.states()];
        for (int sender = 0; sender < flow.senders().count(); sender++) {
            entering[chain.entry(sender)] += flow.senders().rate(sender);
        }
        report(entering, 1, receiver);
    }

    private void report(double[] entering, double perDelivered, Receiver receiver) {
        BitSet seen = new BitSet();
        IntList queue = new IntList();
        IntStream.range(0, entering.length).filter(state -> entering[state] > 0).forEach(state -> {
            seen.set(state);
            queue.add(state);
        });
        double[] visits = solver.visits(entering);
        for (int next = 0; next < queue.size(); next++) {
            int from = queue.get(next);
            double served = visits[from] * (1 - survival.nodeLoss(chain.node(from)));
            for (int arc = chain.firstArc(from); arc < chain.endArc(from); arc++) {
                int head = chain.head(arc);
                double onward = solver.probability(arc) * delivery.delivered(head);
                receiver.accept(
                        chain.link(arc),
                        served * chain.share(arc),
                        onward > 0 ? visits[from] * onward / perDelivered : 0);
                if (!seen.get(head)) {
                    seen.set(head);
                    queue.add(head);
                }
            }
        }
    }

    /** Takes the crossings of one arc. A link may come up more than once. */
    public interface Receiver {
        void accept(int link, double sent, double delivered);
    }
}
