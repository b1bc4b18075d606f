package org.sojourn.internal.packets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A link that sends next the packet whose wait so far, times its priority, is largest. It never interrupts one. */
final class PriorityLink {
    /** The waiting packets of one priority, in order of arrival. Only the first can be the most urgent. */
    private static final class Line {
        final double priority;
        Packet first;
        Packet last;

        Line(double priority, Packet only) {
            this.priority = priority;
            first = only;
            last = only;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final double buffer;
    private int load;
    private boolean sending;

    PriorityLink(double buffer) {
        this.buffer = buffer;
    }

    /** Lets a packet in if there is room. */
    boolean admit(Packet packet, double priority) {
        if (load >= buffer) {
            return false;
        }
        load += packet.weightless ? 0 : 1;
        for (Line line : lines) {
            if (line.priority == priority) {
                line.last.behind = packet;
                line.last = packet;
                return true;
            }
        }
        lines.add(new Line(priority, packet));
        return true;
    }

    boolean canStart() {
        return !sending && !lines.isEmpty();
    }

    /** Takes out the most urgent packet, the earliest among equals. A weightless one leaves the link free. */
    Packet start(double now) {
        Line best = lines.get(0);
        double highest = -1;
        for (Line line : lines) {
            double urgency = line.priority * (now - line.first.due);
            if (urgency > highest || (urgency == highest && line.first.due < best.first.due)) {
                highest = urgency;
                best = line;
            }
        }
        Packet chosen = best.first;
        if (chosen.equals(best.last)) {
            lines.remove(best);
        } else {
            best.first = Objects.requireNonNull(chosen.behind);
        }
        sending = !chosen.weightless;
        return chosen;
    }

    void finish() {
        sending = false;
        load--;
    }
}
