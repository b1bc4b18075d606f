package org.sojourn.internal.traffic;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Progress;

/** Packets per second at every node and link. It is infinite in a trap that anything enters. */
public final class Traffic {
    private final Tally total;
    private final List<Tally> batches;
    private final double scale;

    private Traffic(Tally total, List<Tally> batches, double scale) {
        this.total = total;
        this.batches = batches;
        this.scale = scale;
    }

    /** Adds up the traffic of all flows, at their unscaled rates. */
    public static Traffic of(Topology topology, Flows flows, Survival survival, Progress progress) {
        List<Tally> lanes =
                flows.run("Routing traffic", progress, () -> new Tally(topology, flows.demands(), survival, progress));
        boolean sampled = flows.demands().isSampled();
        Tally total = sampled ? new Tally(topology, flows.demands(), survival, progress) : lanes.get(0);
        lanes.subList(sampled ? 0 : 1, lanes.size()).forEach(total::add);
        return new Traffic(total, sampled ? lanes : List.of(), 1);
    }

    public Traffic scaled(double factor) {
        return new Traffic(total, batches, scale * factor);
    }

    /** Returns the rate that enters the network. */
    public double entering() {
        return scaled(total.entering, scale);
    }

    public double delivered() {
        return scaled(total.delivered, scale);
    }

    public double node(int node) {
        return scaled(total.node[node], scale);
    }

    /** Returns the rate that leaves the network at a node, delivered or not. */
    public double departures(int node) {
        return scaled(total.departures[node], scale);
    }

    /** Returns the rate that is sent to a link, before the link loses any. */
    public double link(int link) {
        return scaled(total.link[link], scale);
    }

    /** Returns the largest finite utilization of any queue; 0 if there is none. */
    public double largestUtilization(Topology topology, double meanBytes) {
        if (!topology.hasQueues()) {
            return 0;
        }
        return DoubleStream.concat(
                        IntStream.range(0, topology.links())
                                .mapToDouble(i -> topology.linkUtilization(i, link(i), meanBytes)),
                        IntStream.range(0, topology.nodes()).mapToDouble(i -> topology.nodeUtilization(i, node(i))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Returns independent estimates of this traffic where destinations were sampled; else none. */
    public List<Traffic> batches() {
        return batches.stream()
                .map(batch -> new Traffic(batch, List.of(), scale * total.entering / batch.entering))
                .collect(Collectors.toList());
    }

    /** Returns each link's unscaled traffic by priority; empty where no demand has one. */
    public ClassRates classRates() {
        return total.classRates;
    }

    public RouteFaults faults() {
        return total.faults;
    }

    public boolean hasLoops() {
        return total.hasLoops;
    }

    /** Returns whether any packet can meet two queues, or one twice. */
    public boolean hasQueuesInSeries() {
        return total.hasQueuesInSeries;
    }

    public double errorBound() {
        return total.errorBound;
    }

    private static double scaled(double rate, double factor) {
        return factor == 0 ? 0 : rate * factor;
    }
}
