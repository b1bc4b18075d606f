package org.sojourn.internal.traffic;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Progress;

/** The traffic of the flows of one lane. */
final class Tally implements Consumer<Flow> {
    final double[] node;
    final double[] departures;
    final double[] link;
    final ClassRates classRates = new ClassRates();
    final RouteFaults faults = new RouteFaults();
    double entering;
    double delivered;
    double errorBound;
    boolean hasLoops;
    boolean hasQueuesInSeries;

    private final Topology topology;
    private final DemandSet demands;
    private final Survival survival;
    private final Progress progress;
    private final boolean hasQueues;

    Tally(Topology topology, DemandSet demands, Survival survival, Progress progress) {
        this.topology = topology;
        this.demands = demands;
        this.survival = survival;
        this.progress = progress;
        hasQueues = topology.hasQueues();
        node = new double[topology.nodes()];
        departures = new double[topology.nodes()];
        link = new double[topology.links()];
    }

    @Override
    public void accept(Flow flow) {
        Chain chain = flow.chain();
        Senders senders = flow.senders();
        double[] rates = new double[chain.states()];
        for (int sender = 0; sender < senders.count(); sender++) {
            rates[chain.entry(sender)] += senders.rate(sender);
            entering += senders.rate(sender);
        }
        ChainSolver solver = flow.solver(survival, progress);
        double[] visits = solver.visits(rates);
        addVisits(chain, visits, senders.priority());
        faults.inspect(solver, visits, senders.destination());
        hasLoops |= !chain.isAcyclic();
        hasQueuesInSeries = hasQueuesInSeries || (hasQueues && meetsTwoQueues(solver));
        errorBound = Math.max(errorBound, solver.errorBound());
        if (demands.groups() == 1) {
            flow.keep(solver);
        }
    }

    private void addVisits(Chain chain, double[] visits, double priority) {
        boolean byClass = demands.hasPriorities();
        for (int state = 0; state < chain.states(); state++) {
            double rate = visits[state];
            if (rate == 0) {
                continue;
            }
            int at = chain.node(state);
            double refused = survival.nodeLoss(at);
            double leaving = refused + (1 - refused) * (chain.deliver(state) + chain.drop(state));
            node[at] += rate;
            delivered += chain.deliver(state) > 0 ? rate * (1 - refused) * chain.deliver(state) : 0;
            departures[at] += leaving > 0 ? rate * leaving : 0;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                double sent = rate * (1 - refused) * chain.share(arc);
                link[chain.link(arc)] += sent;
                if (byClass && topology.hasQueue(chain.link(arc))) {
                    classRates.add(chain.link(arc), priority, sent);
                }
            }
        }
    }

    private boolean meetsTwoQueues(ChainSolver solver) {
        Chain chain = solver.chain();
        double[] queuesHere = new double[chain.states()];
        for (int state = 0; state < chain.states(); state++) {
            queuesHere[state] = topology.hasServer(chain.node(state)) ? 1 : 0;
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                queuesHere[state] += topology.hasQueue(chain.link(arc)) ? 1 : 0;
            }
        }
        double[] queuesAhead = solver.sums(queuesHere)[0];
        for (int state = 0; state < chain.states(); state++) {
            boolean served = topology.hasServer(chain.node(state));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                boolean queued = topology.hasQueue(chain.link(arc));
                if ((served && queued) || ((served || queued) && queuesAhead[chain.head(arc)] > 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    void add(Tally other) {
        Arrays.setAll(node, i -> node[i] + other.node[i]);
        Arrays.setAll(departures, i -> departures[i] + other.departures[i]);
        Arrays.setAll(link, i -> link[i] + other.link[i]);
        classRates.addAll(other.classRates);
        faults.addAll(other.faults);
        entering += other.entering;
        delivered += other.delivered;
        errorBound = Math.max(errorBound, other.errorBound);
        hasLoops |= other.hasLoops;
        hasQueuesInSeries |= other.hasQueuesInSeries;
    }
}
