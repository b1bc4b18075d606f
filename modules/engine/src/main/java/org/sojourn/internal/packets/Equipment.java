package org.sojourn.internal.packets;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.sample.WeightedChoice;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Lengths;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Setting;

/** A scenario's links, nodes and packet sizes, in milliseconds. Queues are numbered links first, then nodes. */
public final class Equipment {
    final Topology topology;
    final double[] timePerBit;
    final double[] nodeService;
    final boolean redrawsLengths;

    private final double meanBits;
    private final double[] bits;
    private final WeightedChoice nextSize;

    public Equipment(Scenario scenario) {
        topology = scenario.topology();
        timePerBit = each(linkCount(), link -> topology.millisPerByte(link) / Byte.SIZE);
        nodeService = each(nodeCount(), node -> 1000 / topology.serviceRate(node));
        redrawsLengths = scenario.settings().get(Setting.LENGTHS) == Lengths.REDRAWN;
        PacketSize size = scenario.packetSize();
        meanBits = Byte.SIZE * size.mean();
        bits = Arrays.stream(size.sizes()).map(bytes -> Byte.SIZE * bytes).toArray();
        nextSize = new WeightedChoice(size.shares());
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    public int linkCount() {
        return topology.links();
    }

    public int nodeCount() {
        return topology.nodes();
    }

    public int queueCount() {
        return linkCount() + nodeCount();
    }

    public int nodeQueue(int node) {
        return timePerBit.length + node;
    }

    public boolean hasQueue(int queue) {
        return timePerPacket(queue) > 0;
    }

    /** Returns the packets that a queue holds: infinite if it has no buffer. */
    public double buffer(int queue) {
        return queue < linkCount() ? topology.buffer(queue) : Double.POSITIVE_INFINITY;
    }

    /** Returns the mean time between departures from a busy queue; 0 where there is no queue. */
    public double timePerPacket(int queue) {
        int node = queue - timePerBit.length;
        return node < 0 ? meanBits * timePerBit[queue] : nodeService[node] / topology.servers(node);
    }

    public double timePerBit(int link) {
        return timePerBit[link];
    }

    /** Names a queue for a message. */
    public String describe(int queue) {
        return queue < linkCount()
                ? "link " + topology.network().describeLink(queue)
                : "node " + topology.network().describeNode(queue - linkCount());
    }

    double drawBits(RandomStream random) {
        return bits.length == 0 ? random.exponential(meanBits) : bits[nextSize.pick(random.nextDouble())];
    }
}
