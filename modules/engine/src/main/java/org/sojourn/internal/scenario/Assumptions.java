package org.sojourn.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.topology.GreatCircle;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demands;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Metric;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** States the model that a network and complete settings come to. */
final class Assumptions {
    private Assumptions() {}

    static List<String> notes(Topology topology, Settings settings) {
        List<String> notes = new ArrayList<>();
        notes.add(routing(topology, settings));
        notes.add(demands(topology, settings.get(Setting.DEMANDS)));
        if (topology.countsHops()) {
            notes.add("The graph has no delays, capacities, service rates or coordinates, so each link counts 1 ms and"
                    + " latency equals hops.");
        }
        if (topology.delaysFromCoordinates() > 0) {
            notes.add("The delay of " + Words.count(topology.delaysFromCoordinates(), "link") + " comes from the"
                    + " coordinates, at " + Words.number(1000 * GreatCircle.MILLIS_PER_KM)
                    + " µs per great-circle km.");
        }
        if (topology.hasLinkQueues()) {
            notes.add("Packets enter as Poisson streams, and each link with a capacity is a queue. Packet sizes are "
                    + settings.get(Setting.PACKET_SIZE) + " (bytes), and lengths are "
                    + (settings.get(Setting.LENGTHS) == Lengths.KEPT
                            ? "kept from link to link."
                            : "redrawn at each link."));
        }
        if (topology.hasNodeQueues()) {
            notes.add("Each node with a service rate is an M/M/c queue, paid at every visit.");
        }
        if (settings.get(Setting.NO_REVISIT)) {
            notes.add("Delays and hops are those of the walks that repeat no node. Traffic, queues and loss are those"
                    + " of all walks.");
        }
        return notes;
    }

    static List<String> warnings(Topology topology) {
        Network network = topology.network();
        List<String> warnings = new ArrayList<>();
        if (network.has(LinkProperty.BUFFER)) {
            int[] idle = IntStream.range(0, topology.links())
                    .filter(link -> network.has(LinkProperty.BUFFER, link) && !network.has(LinkProperty.CAPACITY, link))
                    .toArray();
            if (idle.length > 0) {
                warnings.add("A buffer has no effect on a link without a capacity: "
                        + Words.some(idle, network::describeLink) + ".");
            }
        }
        return warnings;
    }

    private static String routing(Topology topology, Settings settings) {
        if (settings.has(Setting.ROUTES)) {
            return "Routing: fixed routes (" + settings.get(Setting.ROUTES) + ").";
        }
        Routing routing = settings.get(Setting.ROUTING);
        if (routing == Routing.WEIGHTS) {
            return "Routing: a random walk by the weights, normalised per node.";
        }
        Metric metric = settings.get(Setting.METRIC);
        String by = metric == Metric.COST && !topology.network().has(LinkProperty.COST)
                ? "hops, as no link has a cost"
                : Words.name(metric).replace('_', ' ');
        return routing == Routing.ECMP
                ? "Routing: ECMP, an even split at each node over the shortest paths by " + by + "."
                : "Routing: one shortest path by " + by + "; ties go to the next node whose id sorts first.";
    }

    private static String demands(Topology topology, Demands demands) {
        String arrivals = topology.network().has(NodeProperty.ARRIVAL) ? "its arrival rate" : "1 packet/s";
        switch (demands.kind()) {
            case LISTED:
                return "Demands: " + demands + ".";
            case TO_NODE:
                return "Demands: every node sends " + arrivals + " to "
                        + demands.name().orElseThrow() + ".";
            case FREE_WALK:
                return "Demands: a free walk, entered at every node at " + arrivals + ".";
            case GRAVITY:
                return "Demands: gravity, in proportion to the product of the nodes' "
                        + demands.name().orElse(topology.hasLinkQueues() ? "attached capacity" : "degree") + ".";
            default:
                return "Demands: uniform, 1 packet/s for each ordered pair before scaling.";
        }
    }
}
