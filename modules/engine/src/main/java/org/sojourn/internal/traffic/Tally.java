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
import org.sojourn.model.NodeProperty;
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

    /** Serves flow after flow, so that all pairs make no garbage. */
    private double[] rates = {};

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
        rates = rates.length < chain.states() ? new double[chain.states()] : rates;
        Arrays.fill(rates, 0, chain.states(), 0);
        for (int sender = 0; sender < senders.count(); sender++) {
            rates[chain.entry(sender)] += senders.rate(sender);
            entering += senders.rate(sender);
        }
        ChainSolver solver = flow.solver(survival, progress);
        boolean kept = demands.groups() == 1;
        double[] visits = kept && latencyIsLinkDelay(solver)
                ? solver.visitsBeforeSums(rates, topology.linkDelay())
                : solver.visits(rates);
        faults.inspect(solver, visits, senders.destination());
        addVisits(chain, visits);
        addSent(chain, visits, senders.priority());
        hasLoops |= !chain.isAcyclic();
        hasQueuesInSeries = hasQueuesInSeries || (hasQueues && meetsTwoQueues(solver));
        errorBound = Math.max(errorBound, solver.errorBound());
        if (kept) {
            flow.keep(solver);
        }
    }

    private boolean latencyIsLinkDelay(ChainSolver solver) {
        return !hasQueues && !topology.network().has(NodeProperty.DELAY) && solver.losesNothing();
    }

    /** Afterwards each state's rate is that of the packets that its node serves. */
    private void addVisits(Chain chain, double[] rates) {
        for (int state = 0; state < chain.states(); state++) {
            int at = chain.node(state);
            double refused = survival.nodeLoss(at);
            double leaving = refused + (1 - refused) * (chain.deliver(state) + chain.drop(state));
            node[at] += rates[state];
            if (leaving > 0) {
                departures[at] += rates[state] * leaving;
                delivered += chain.deliver(state) > 0 ? rates[state] * (1 - refused) * chain.deliver(state) : 0;
                rates[state] *= 1 - refused;
            }
        }
    }

    private void addSent(Chain chain, double[] served, double priority) {
        for (int arc = 0; arc < chain.arcs(); arc++) {
            link[chain.link(arc)] += served[chain.tail(arc)] * chain.share(arc);
        }
        for (int arc = 0; demands.hasPriorities() && arc < chain.arcs(); arc++) {
            if (served[chain.tail(arc)] > 0 && topology.hasQueue(chain.link(arc))) {
                classRates.add(chain.link(arc), priority, served[chain.tail(arc)] * chain.share(arc));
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
