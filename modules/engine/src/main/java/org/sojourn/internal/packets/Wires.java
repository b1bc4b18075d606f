package org.sojourn.internal.packets;

import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;

/**
 * How long load-independent delays take on the clock. A fast backbone has millions of packets on its wires, and a run
 * would do little but fill them. A packet is therefore charged its full delay while the clock moves by a part of it.
 * Poisson traffic is the same when shifted in time, so queues notice only where routes part and meet again; all delays
 * shrink by one factor, which keeps equal routes equal and unequal ones apart.
 */
public final class Wires {
    final double factor;
    final double longest;
    final double queuesPerTrip;

    /**
     * Shortens delays until the wires hold about this many packets for each queue in use, or in all if that is more.
     */
    public Wires(Equipment equipment, Traffic traffic, double perQueue, double inAll) {
        Topology topology = equipment.topology;
        double held = 0;
        double longestDelay = 0;
        double queued = 0;
        int queues = 0;
        for (int queue = 0; queue < equipment.queueCount(); queue++) {
            int node = queue - topology.links();
            double rate = node < 0 ? traffic.link(queue) : traffic.node(node);
            double delay = node < 0 ? topology.linkDelay().get(queue) : topology.nodeDelay(node);
            if (rate > 0 && Double.isFinite(rate)) {
                held += rate * delay / 1000;
                longestDelay = Math.max(longestDelay, delay);
                queued += equipment.hasQueue(queue) ? rate : 0;
                queues += equipment.hasQueue(queue) ? 1 : 0;
            }
        }
        factor = Math.min(1, Math.max(inAll, perQueue * queues) / Math.max(1, held));
        queuesPerTrip = queued > 0 ? queued / traffic.entering() : 0;
        longest = factor * longestDelay;
    }

    public boolean areShortened() {
        return factor < 1;
    }

    /** Returns the part of each delay that the clock moves by. */
    public double factor() {
        return factor;
    }
}
