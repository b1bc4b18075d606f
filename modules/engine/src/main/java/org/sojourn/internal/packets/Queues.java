package org.sojourn.internal.packets;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The queues of one run, numbered as in {@link Equipment}. An overloaded queue without a buffer would grow without end,
 * so it can be <em>limited</em>: given a large buffer, which passes on what the endless one would.
 */
public final class Queues {
    /** The packets that a limited queue holds. */
    private static final int LIMIT = 250;
    /** A limited queue that is not full after this many packets loses too few to matter. */
    private static final int ARRIVALS_TO_FILL = 20 * LIMIT;

    private final Equipment equipment;
    final @Nullable Servers[] servers;
    final @Nullable FifoLink[] fifoLinks;
    private final @Nullable PriorityLink[] priorityLinks;
    private final boolean[] limited;
    private final int[] arrivals;
    private final BitSet filling;

    /** Sets up empty queues, of which links serve by priority or else in order. */
    public Queues(Equipment equipment, boolean byPriority, BitSet limitedQueues) {
        this.equipment = equipment;
        servers = new Servers[equipment.nodeCount()];
        fifoLinks = new FifoLink[equipment.linkCount()];
        priorityLinks = new PriorityLink[equipment.linkCount()];
        limited = new boolean[equipment.queueCount()];
        arrivals = new int[limited.length];
        filling = (BitSet) limitedQueues.clone();
        limitedQueues.stream().forEach(queue -> limited[queue] = true);
        for (int link = 0; link < fifoLinks.length; link++) {
            double buffer = limited[link] ? LIMIT : equipment.topology.buffer(link);
            if (equipment.hasQueue(link) && byPriority) {
                priorityLinks[link] = new PriorityLink(buffer);
            } else if (equipment.hasQueue(link)) {
                fifoLinks[link] = new FifoLink(buffer);
            }
        }
        for (int node = 0; node < servers.length; node++) {
            int queue = equipment.nodeQueue(node);
            if (equipment.hasQueue(queue)) {
                double longestWait = limited[queue] ? LIMIT * equipment.timePerPacket(queue) : Double.POSITIVE_INFINITY;
                servers[node] = new Servers(equipment.topology.servers(node), longestWait);
            }
        }
    }

    public Equipment equipment() {
        return equipment;
    }

    /** Returns whether some limited queue has yet to fill, and so drops less than it will. */
    public boolean areFilling() {
        return !filling.isEmpty();
    }

    /** Notes a packet's arrival, and returns whether the queue is limited. */
    boolean arriveAtLimited(int queue) {
        if (limited[queue] && ++arrivals[queue] == ARRIVALS_TO_FILL) {
            filling.clear(queue);
        }
        return limited[queue];
    }

    void noteFull(int queue) {
        filling.clear(queue);
    }

    PriorityLink priorityLink(int link) {
        return Objects.requireNonNull(priorityLinks[link]);
    }
}
