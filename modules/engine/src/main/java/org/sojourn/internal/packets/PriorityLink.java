package org.sojourn.internal.packets;

import java.util.ArrayList;
import java.util.List;

/** A link that sends next the packet whose wait so far, times its priority, is largest. It never interrupts one. */
final class PriorityLink {
    private final List<Packet> waiting = new ArrayList<>();
    private final double buffer;
    private int load;
    private boolean sending;

    PriorityLink(double buffer) {
        this.buffer = buffer;
    }

    /** Lets a packet in if there is room. */
    boolean admit(Packet packet) {
        if (load >= buffer) {
            return false;
        }
        waiting.add(packet);
        load += packet.weightless ? 0 : 1;
        return true;
    }

    boolean canStart() {
        return !sending && !waiting.isEmpty();
    }

    /** Takes out the most urgent packet, the earliest among equals. A weightless one leaves the link free. */
    Packet start(double now, SenderTable senders) {
        int best = 0;
        double highest = -1;
        for (int i = 0; i < waiting.size(); i++) {
            Packet packet = waiting.get(i);
            double urgency = senders.priority(packet.sender) * (now - packet.due);
            if (urgency > highest) {
                highest = urgency;
                best = i;
            }
        }
        Packet chosen = waiting.remove(best);
        sending = !chosen.weightless;
        return chosen;
    }

    void finish() {
        sending = false;
        load--;
    }
}
