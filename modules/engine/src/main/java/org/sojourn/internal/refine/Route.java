package org.sojourn.internal.refine;

import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.IntList;

/** One way of a sender's packets to their delivery: its queues, and all else that takes time on it. It is refilled. */
final class Route {
    final IntList queues = new IntList();
    int rank;
    double fixedMean;
    double fixedVariance;
    /** The time that each bit of a kept length adds. */
    double timePerBit;
    /** The chance that nothing on the way loses the packet. */
    double survival;

    private final Stays stays;
    private final Topology topology;
    private final Walks walks;

    Route(Stays stays, Walks walks) {
        this.stays = stays;
        this.walks = walks;
        topology = stays.state.topology();
    }

    /** Becomes the route that a key gives, and returns whether that ends in a delivery. */
    boolean follow(int sender, long key) {
        queues.clear();
        rank = stays.rank(walks.senders().priority(sender));
        fixedMean = 0;
        fixedVariance = 0;
        timePerBit = 0;
        survival = 1;
        visit(walks.senders().source(sender));
        return walks.replayWithoutLoss(sender, key, this::cross);
    }

    private boolean cross(int link) {
        add(
                link,
                topology.linkDelay().get(link),
                topology.linkDelaySd(link),
                stays.state.survival().linkLoss(link));
        timePerBit += stays.keepsLengths ? stays.equipment.timePerBit(link) : 0;
        visit(topology.target(link));
        // A loop that only loss leads out of ends here.
        return survival > 1e-12;
    }

    private void visit(int node) {
        add(
                stays.equipment.nodeQueue(node),
                topology.nodeDelay(node),
                topology.nodeDelaySd(node),
                stays.state.survival().nodeLoss(node));
    }

    private void add(int queue, double delay, double deviation, double loss) {
        if (stays.equipment.hasQueue(queue)) {
            queues.add(queue);
        }
        fixedMean += delay;
        fixedVariance += deviation * deviation;
        survival *= 1 - loss;
    }
}
