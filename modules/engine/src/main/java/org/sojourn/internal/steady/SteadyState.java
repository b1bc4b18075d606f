package org.sojourn.internal.steady;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.queue.PriorityQueueing;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.ClassRates;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.model.Progress;

/** A scenario's traffic and queues, once losses have thinned the traffic downstream. Times are in milliseconds. */
public final class SteadyState {
    private final Scenario scenario;
    private final Traffic traffic;
    private final Survival survival;
    private final Queues queues;
    private final double residual;
    private final Map<Integer, PriorityQueueing> priorities = new HashMap<>();

    private SteadyState(Scenario scenario, Traffic traffic, Survival survival, Queues queues, double residual) {
        this.scenario = scenario;
        this.traffic = traffic;
        this.survival = survival;
        this.queues = queues;
        this.residual = residual;
    }

    public static SteadyState of(Scenario scenario, Progress progress) {
        SteadyState state = balanced(scenario, progress);
        state.rankClasses(progress);
        return state;
    }

    private static SteadyState balanced(Scenario scenario, Progress progress) {
        Queues atOffered = queues(scenario, scenario.offered(), progress);

        if (!atOffered.dropsAny() && !Thinning.hasBufferInLoop(scenario)) {
            return new SteadyState(scenario, scenario.offered(), scenario.inherentLoss(), atOffered, 0);
        }
        Thinning thinning = new Thinning(scenario, atOffered, progress);
        thinning.solve();
        Traffic carried = thinning.traffic();
        return new SteadyState(
                scenario, carried, thinning.survival(), queues(scenario, carried, progress), thinning.residual());
    }

    private static Queues queues(Scenario scenario, Traffic traffic, Progress progress) {
        return new Queues(scenario.topology(), scenario.packetSize(), traffic::link, traffic::node, progress);
    }

    private void rankClasses(Progress progress) {
        ClassRates rates = traffic.classRates();
        Map<Integer, TreeMap<Double, Double>> loads = new HashMap<>();
        for (int i = 0; i < rates.size(); i++) {
            progress.checkCancelled();
            int link = rates.link(i);
            if (!queues.link(link).isOverloaded()) {
                double load = servedLoad(link, rates.rate(i) * scenario.scale());
                loads.computeIfAbsent(link, key -> new TreeMap<>()).merge(rates.priority(i), load, Double::sum);
            }
        }
        loads.forEach((link, classes) -> {
            progress.checkCancelled();
            priorities.put(link, new PriorityQueueing(unbox(classes.keySet()), unbox(classes.values())));
        });
    }

    private static double[] unbox(Collection<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }

    public Scenario scenario() {
        return scenario;
    }

    public Topology topology() {
        return scenario.topology();
    }

    /** Returns the scaled traffic that reaches each element. */
    public Traffic traffic() {
        return traffic;
    }

    /** Returns all losses: the queues' drops, and the links' own. */
    public Survival survival() {
        return survival;
    }

    public Queues queues() {
        return queues;
    }

    public double linkUtilization(int link) {
        return topology()
                .linkUtilization(link, traffic.link(link), scenario.packetSize().mean());
    }

    /** Returns the share of a link's time that goes to a part of its traffic. */
    public double servedLoad(int link, double rate) {
        // A full buffer serves at a load that rounds to 1, where the lowest class would never be served.
        return (1 - 1e-12)
                * topology()
                        .linkUtilization(
                                link,
                                rate * (1 - queues.link(link).drop()),
                                scenario.packetSize().mean());
    }

    public double nodeUtilization(int node) {
        return topology().nodeUtilization(node, traffic.node(node));
    }

    /** Returns the factor on a link's wait for packets of a priority: 1 where no demand has one. */
    public double priorityRatio(int link, double priority) {
        PriorityQueueing ranking = priorities.get(link);
        return ranking == null ? 1 : ranking.ratio(priority);
    }

    /** Returns how far, relatively, the losses and the traffic still disagree. */
    public double residual() {
        return residual;
    }
}
