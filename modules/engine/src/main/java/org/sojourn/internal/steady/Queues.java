package org.sojourn.internal.steady;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.internal.queue.LinkQueue;
import org.sojourn.internal.queue.NodeQueue;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;

/** Every queue of a network, solved for given arrival rates. Times are in milliseconds. */
public final class Queues {
    private static final int CANCEL_MASK = 0xfff;

    private final Topology topology;
    private final Wait[] links;
    private final Wait[] nodes;

    Queues(
            Topology topology,
            PacketSize size,
            IntToDoubleFunction linkRate,
            IntToDoubleFunction nodeRate,
            Progress progress) {
        this.topology = topology;
        LinkQueue queue = new LinkQueue(size);
        double bytes = size.mean();
        links = new Wait[topology.hasLinkQueues() ? topology.links() : 0];
        for (int link = 0; link < links.length; link++) {
            if ((link & CANCEL_MASK) == 0) {
                progress.checkCancelled();
            }
            links[link] = queue.waitAt(
                    topology.linkUtilization(link, linkRate.applyAsDouble(link), bytes),
                    bytes * topology.millisPerByte(link),
                    topology.buffer(link));
        }
        nodes = new Wait[topology.hasNodeQueues() ? topology.nodes() : 0];
        Arrays.setAll(
                nodes,
                node -> topology.hasServer(node)
                        ? NodeQueue.waitAt(
                                topology.nodeUtilization(node, nodeRate.applyAsDouble(node)),
                                service(node),
                                topology.servers(node))
                        : Wait.NONE);
    }

    /** Returns a link's wait, over all priorities. */
    public Wait link(int link) {
        return links.length == 0 ? Wait.NONE : links[link];
    }

    public Wait node(int node) {
        return nodes.length == 0 ? Wait.NONE : nodes[node];
    }

    /** Returns a node's mean service time: 0 if it has no queue. */
    public double service(int node) {
        return 1000 / topology.serviceRate(node);
    }

    /** Returns whether any queue drops enough to change the traffic. */
    boolean dropsAny() {
        return Stream.concat(Arrays.stream(links), Arrays.stream(nodes)).anyMatch(wait -> wait.drop() > 0);
    }
}
