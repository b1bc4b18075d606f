package org.sojourn.internal.refine;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Setting;

/**
 * What the formulas say of the <em>stay</em> in each queue: the wait, and the service too unless the packet's kept
 * length fixes it. Stays are what is refined; the rest of a trip's delay is known exactly.
 */
final class Stays {
    final SteadyState state;
    final Equipment equipment;
    final SizeClasses sizes;
    final boolean keepsLengths;
    /** Whether the network is Jackson's, whose mean delays are exact. */
    final boolean meansAreExact;
    /** The different priorities, in order. A sender's rank is its place here. */
    final double[] priorities;

    private final double[][] mean;
    private final double[][] variance;

    Stays(SteadyState state, Equipment equipment) {
        this.state = state;
        this.equipment = equipment;
        keepsLengths = state.scenario().settings().get(Setting.LENGTHS) == Lengths.KEPT;
        sizes = keepsLengths && state.topology().hasLinkQueues()
                ? SizeClasses.of(state.scenario().packetSize())
                : SizeClasses.none();
        priorities = prioritiesOf(state.scenario());
        meansAreExact = isJackson(state);
        mean = new double[priorities.length][equipment.queueCount()];
        variance = new double[priorities.length][equipment.queueCount()];
        for (int rank = 0; rank < priorities.length; rank++) {
            for (int queue = 0; queue < equipment.queueCount(); queue++) {
                double ratio = queue < equipment.linkCount() ? state.priorityRatio(queue, priorities[rank]) : 1;
                mean[rank][queue] = ratio * waitAt(queue).mean() + serviceMean(queue);
                variance[rank][queue] = ratio * ratio * waitAt(queue).variance() + serviceVariance(queue);
            }
        }
    }

    /** Returns the demands' priorities, and that of a focus's probes. */
    static double[] prioritiesOf(Scenario scenario) {
        DemandSet demands = scenario.demands();
        if (!demands.hasPriorities()) {
            return new double[] {Senders.USUAL_PRIORITY};
        }
        DoubleStream ofDemands = IntStream.range(0, demands.groups())
                .mapToDouble(group -> demands.group(group).priority());
        DoubleStream ofFocus = DoubleStream.of(Senders.USUAL_PRIORITY)
                .filter(usual -> scenario.settings().has(Setting.FOCUS));
        return DoubleStream.concat(ofDemands, ofFocus).distinct().sorted().toArray();
    }

    static boolean isJackson(SteadyState state) {
        Scenario scenario = state.scenario();
        boolean memoryless = scenario.packetSize().isExponential()
                && scenario.settings().get(Setting.LENGTHS) == Lengths.REDRAWN
                && !scenario.demands().hasPriorities()
                && !scenario.network().has(LinkProperty.BUFFER);
        return memoryless || !state.topology().hasLinkQueues();
    }

    int rank(double priority) {
        return Arrays.binarySearch(priorities, priority);
    }

    /** Returns the wait over all priorities. */
    Wait waitAt(int queue) {
        int node = queue - equipment.linkCount();
        return node < 0 ? state.queues().link(queue) : state.queues().node(node);
    }

    double mean(int queue, int rank) {
        return mean[rank][queue];
    }

    double variance(int queue, int rank) {
        return variance[rank][queue];
    }

    /** Returns the mean of the service that counts as part of a stay. */
    double serviceMean(int queue) {
        return keepsLengths && queue < equipment.linkCount() ? 0 : fullService(queue);
    }

    double serviceVariance(int queue) {
        return keepsLengths && queue < equipment.linkCount() ? 0 : fullServiceVariance(queue);
    }

    double fullService(int queue) {
        int node = queue - equipment.linkCount();
        return node >= 0 ? state.queues().service(node) : equipment.timePerPacket(queue);
    }

    double fullServiceVariance(int queue) {
        PacketSize size = state.scenario().packetSize();
        double spread = queue >= equipment.linkCount() ? 1 : size.variance() / (size.mean() * size.mean());
        return spread * fullService(queue) * fullService(queue);
    }
}
