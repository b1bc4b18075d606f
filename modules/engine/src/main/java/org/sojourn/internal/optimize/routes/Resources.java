package org.sojourn.internal.optimize.routes;

import java.util.Arrays;
import org.sojourn.internal.queue.NodeQueue;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Network;
import org.sojourn.model.PacketSize;

/**
 * Links and nodes in one numbering, links first, with the mean delay of each as a function of its packets per second.
 */
final class Resources {
    private final Topology topology;
    private final double[] capacity;
    private final double[] service;
    private final double[] fixed;

    /** A link waits this times ρ/(1 - ρ) services: 1 for exponential sizes, 1/2 for a fixed one. */
    private final double variability;

    Resources(Topology topology, PacketSize size) {
        this.topology = topology;
        variability = size.moment(2) / (2 * size.mean() * size.mean());
        int links = topology.links();
        capacity = new double[links + topology.nodes()];
        service = new double[capacity.length];
        fixed = new double[capacity.length];
        Arrays.setAll(
                service,
                r -> r < links ? size.mean() * topology.millisPerByte(r) : 1000 / topology.serviceRate(r - links));
        Arrays.setAll(capacity, r -> 1000 / service[r] * (r < links ? 1 : topology.servers(r - links)));
        Arrays.setAll(
                fixed, r -> service[r] + (r < links ? topology.linkDelay().get(r) : topology.nodeDelay(r - links)));
    }

    Topology topology() {
        return topology;
    }

    int count() {
        return capacity.length;
    }

    int ofNode(int node) {
        return topology.links() + node;
    }

    boolean isLink(int resource) {
        return resource < topology.links();
    }

    boolean takesTime(int resource) {
        return fixed[resource] > 0;
    }

    /** Returns the packets per second that fill a resource: infinite where there is no queue. */
    double capacity(int resource) {
        return capacity[resource];
    }

    String describe(int resource) {
        Network network = topology.network();
        return isLink(resource) ? network.describeLink(resource) : network.describeNode(resource - topology.links());
    }

    double delay(int resource, double rate) {
        return fixed[resource] + waitDerivative(resource, rate, 0);
    }

    /** Returns the first derivative of the delay by the rate. */
    double slope(int resource, double rate) {
        return waitDerivative(resource, rate, 1);
    }

    /** Returns the second derivative of the delay by the rate, well enough to size a step. */
    double bend(int resource, double rate) {
        return 2 * slope(resource, rate) / (capacity[resource] - rate);
    }

    private double waitDerivative(int resource, double rate, int order) {
        double full = capacity[resource];
        if (full == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double spare = full - rate;
        if (isLink(resource)) {
            return service[resource] * variability * (order == 0 ? rate : full / spare) / spare;
        }
        double servers = topology.servers(resource - topology.links());
        double load = Math.max(rate / full, 1e-100);
        double waits = NodeQueue.chanceOfWaiting(load, servers);
        if (order == 0) {
            return 1000 * waits / spare;
        }
        double waitsByLoad = waits * (servers * (1 - load) / load + (1 - waits) / (1 - load));
        return 1000 * (waitsByLoad / full + waits / spare) / spare;
    }
}
