package org.sojourn.internal.packets;

import java.util.Arrays;
import org.sojourn.internal.sample.EventQueue;

/**
 * The packets on their way, and when each reaches its next queue. Packets that leave a link in order wait in a line of
 * which only the first is in the heap, so the heap stays as small as the network even with millions on the wires.
 */
final class Agenda {
    private final EventQueue events = new EventQueue();
    private final int[] lastInLine;
    private Packet[] packets = new Packet[64];
    private int[] unused = new int[64];
    private int created;
    private int unusedCount;
    /** Whether the heap's first event has been handled, and can give its place to the next one added. */
    private boolean firstIsSpent;

    Agenda(int links) {
        lastInLine = new int[links];
        Arrays.fill(lastInLine, Packet.NONE);
    }

    Packet newPacket() {
        if (unusedCount > 0) {
            return packets[unused[--unusedCount]];
        }
        if (created == packets.length) {
            packets = Arrays.copyOf(packets, 2 * created);
            unused = Arrays.copyOf(unused, 2 * created);
        }
        packets[created] = new Packet(created);
        return packets[created++];
    }

    void release(Packet packet) {
        unused[unusedCount++] = packet.id;
    }

    int packetsOnTheirWay() {
        return created - unusedCount;
    }

    void schedule(Packet packet, double time) {
        packet.due = time;
        packet.follower = Packet.NONE;
        if (packet.line != Packet.NONE) {
            int last = lastInLine[packet.line];
            lastInLine[packet.line] = packet.id;
            if (last != Packet.NONE && packets[last].due <= time) {
                packets[last].follower = packet.id;
                return;
            }
        }
        add(time, packet.id);
    }

    /** Notes when a priority link has sent its packet. */
    void scheduleFinish(int link, double time) {
        add(time, ~link);
    }

    double nextTime() {
        if (firstIsSpent) {
            events.removeFirst();
            firstIsSpent = false;
        }
        return events.firstTime();
    }

    /** Takes the event of {@link #nextTime()}: a packet's id, or the complement of a link that has finished. */
    int take() {
        int event = events.first();
        firstIsSpent = true;
        if (event >= 0) {
            Packet packet = packets[event];
            if (packet.follower != Packet.NONE) {
                add(packets[packet.follower].due, packet.follower);
            } else if (packet.line != Packet.NONE && lastInLine[packet.line] == event) {
                lastInLine[packet.line] = Packet.NONE;
            }
        }
        return event;
    }

    Packet packet(int id) {
        return packets[id];
    }

    private void add(double time, int event) {
        if (firstIsSpent) {
            events.replaceFirst(time, event);
            firstIsSpent = false;
        } else {
            events.add(time, event);
        }
    }
}
