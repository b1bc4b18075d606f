package org.sojourn.internal.topology;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;

/** What the solvers read of a network. Times are in milliseconds. */
public final class Topology {
    /** A byte takes this many milliseconds at one bit per second. */
    private static final double BYTE_MILLIS = 8000;

    private final Network network;
    private final Adjacency outgoing;
    private final Values capacity;
    private final Values loss;
    private final Values delay;
    private final int delaysFromCoordinates;
    private final boolean countsHops;
    private @Nullable Adjacency incoming;

    /**
     * Reads a network.
     *
     * @param hopsIfBare whether a network with nothing that takes time counts 1 ms per link
     */
    public Topology(Network network, boolean hopsIfBare) {
        this.network = network;
        outgoing = new Adjacency(nodes(), links(), network::source);
        capacity = values(LinkProperty.CAPACITY, Double.POSITIVE_INFINITY);
        loss = values(LinkProperty.LOSS, 0);
        delaysFromCoordinates = network.has(NodeProperty.LATITUDE)
                ? (int) IntStream.range(0, links())
                        .filter(this::takesDelayFromCoordinates)
                        .count()
                : 0;
        countsHops = hopsIfBare
                && delaysFromCoordinates == 0
                && !hasQueues()
                && !network.has(LinkProperty.DELAY)
                && !network.has(NodeProperty.DELAY);
        if (countsHops) {
            delay = Values.constant(1);
        } else if (delaysFromCoordinates == 0) {
            delay = values(LinkProperty.DELAY, 0);
        } else {
            delay = Values.of(
                    links(),
                    link -> takesDelayFromCoordinates(link)
                            ? GreatCircle.MILLIS_PER_KM * kilometres(source(link), target(link))
                            : network.value(LinkProperty.DELAY, link));
        }
    }

    private Topology(Topology whole, Network network) {
        this.network = network;
        outgoing = whole.outgoing;
        incoming = whole.incoming();
        capacity = values(LinkProperty.CAPACITY, Double.POSITIVE_INFINITY);
        loss = whole.loss;
        delay = whole.delay;
        delaysFromCoordinates = whole.delaysFromCoordinates;
        countsHops = whole.countsHops;
    }

    /** Returns this topology with some links out of service. */
    public Topology without(int[] failed) {
        double[] capacities = new double[links()];
        Arrays.setAll(capacities, link -> Double.isFinite(capacity(link)) ? capacity(link) : Double.NaN);
        Arrays.stream(failed).forEach(link -> capacities[link] = 0);
        return new Topology(this, network.with(LinkProperty.CAPACITY, capacities));
    }

    private Values values(LinkProperty property, double absent) {
        return network.has(property) ? Values.view(link -> network.value(property, link)) : Values.constant(absent);
    }

    private boolean takesDelayFromCoordinates(int link) {
        return !network.has(LinkProperty.DELAY, link) && isPlaced(source(link)) && isPlaced(target(link));
    }

    private boolean isPlaced(int node) {
        return network.has(NodeProperty.LATITUDE, node) && network.has(NodeProperty.LONGITUDE, node);
    }

    private double kilometres(int from, int to) {
        return GreatCircle.kilometres(
                network.value(NodeProperty.LATITUDE, from),
                network.value(NodeProperty.LONGITUDE, from),
                network.value(NodeProperty.LATITUDE, to),
                network.value(NodeProperty.LONGITUDE, to));
    }

    public Network network() {
        return network;
    }

    public int nodes() {
        return network.nodeCount();
    }

    public int links() {
        return network.linkCount();
    }

    public int source(int link) {
        return network.source(link);
    }

    public int target(int link) {
        return network.target(link);
    }

    /** Returns each node's outgoing links, those out of service included. */
    public Adjacency outgoing() {
        return outgoing;
    }

    /** Returns each node's incoming links, those out of service included. */
    public synchronized Adjacency incoming() {
        if (incoming == null) {
            incoming = new Adjacency(nodes(), links(), network::target);
        }
        return incoming;
    }

    /** Returns bits per second: infinite for a link with no queue. */
    public double capacity(int link) {
        return capacity.get(link);
    }

    public boolean inService(int link) {
        return capacity(link) > 0;
    }

    public boolean hasQueue(int link) {
        return inService(link) && capacity(link) < Double.POSITIVE_INFINITY;
    }

    /** Returns the time to send one byte: 0 for a link with no queue. */
    public double millisPerByte(int link) {
        return hasQueue(link) ? BYTE_MILLIS / capacity(link) : 0;
    }

    /** Returns the packets that the link holds: infinite if unlimited. */
    public double buffer(int link) {
        return network.value(LinkProperty.BUFFER, link);
    }

    /** Returns the chance that a packet which crossed a link is gone. */
    public Values loss() {
        return loss;
    }

    /** Returns the mean load-independent delay of each link. */
    public Values linkDelay() {
        return delay;
    }

    public double linkDelaySd(int link) {
        return network.value(LinkProperty.DELAY_SD, link);
    }

    public double nodeDelay(int node) {
        return network.value(NodeProperty.DELAY, node);
    }

    public double nodeDelaySd(int node) {
        return network.value(NodeProperty.DELAY_SD, node);
    }

    public boolean hasServer(int node) {
        return network.has(NodeProperty.SERVICE_RATE, node);
    }

    /** Returns packets per second for one server: infinite for a node with no queue. */
    public double serviceRate(int node) {
        return network.value(NodeProperty.SERVICE_RATE, node);
    }

    public double servers(int node) {
        return network.value(NodeProperty.SERVERS, node);
    }

    public boolean hasLinkQueues() {
        return network.has(LinkProperty.CAPACITY) && IntStream.range(0, links()).anyMatch(this::hasQueue);
    }

    public boolean hasNodeQueues() {
        return network.has(NodeProperty.SERVICE_RATE);
    }

    public boolean hasQueues() {
        return hasNodeQueues() || hasLinkQueues();
    }

    /** Returns the load that this many packets per second put on a link: 0 if it has no queue. */
    public double linkUtilization(int link, double rate, double meanBytes) {
        return hasQueue(link) ? rate * Byte.SIZE * meanBytes / capacity(link) : 0;
    }

    /** Returns the load that this many packets per second put on a node: 0 if it has no queue. */
    public double nodeUtilization(int node, double rate) {
        return hasServer(node) ? rate / (servers(node) * serviceRate(node)) : 0;
    }

    /** Returns how many links take their delay from the coordinates of their ends. */
    public int delaysFromCoordinates() {
        return delaysFromCoordinates;
    }

    /** Returns whether every link counts 1 ms, for want of anything else that takes time. */
    public boolean countsHops() {
        return countsHops;
    }
}
