package org.sojourn.internal.packets;

import java.util.Arrays;
import org.sojourn.internal.sample.EventQueue;

/**
 * The packets on their way, and when each reaches its next queue: a calendar whose days hold a few events each. Only
 * today's events are in the heap, with those too far ahead for the calendar, so it stays small on any network.
 */
final class Agenda {
    private static final int DAYS = 1 << 14;
    private static final double EVENTS_PER_DAY = 6;

    private final EventQueue events = new EventQueue();
    private final double daysPerMillisecond;
    private final int[] firstOfDay = new int[DAYS];
    /** For each packet, the next of the same day; for an unused one, the next unused. */
    private int[] next = new int[64];

    private Packet[] packets = new Packet[64];
    private int created;
    private int firstUnused = Packet.NONE;
    private int onTheirWay;
    private long today;

    /** Takes about how many events there will be in a millisecond, which affects only the speed. */
    Agenda(double eventRate) {
        daysPerMillisecond = eventRate / EVENTS_PER_DAY;
        Arrays.fill(firstOfDay, Packet.NONE);
    }

    Packet newPacket() {
        onTheirWay++;
        if (firstUnused != Packet.NONE) {
            Packet packet = packets[firstUnused];
            firstUnused = next[firstUnused];
            return packet;
        }
        if (created == packets.length) {
            packets = Arrays.copyOf(packets, 2 * created);
            next = Arrays.copyOf(next, 2 * created);
        }
        packets[created] = new Packet(created);
        return packets[created++];
    }

    void release(Packet packet) {
        onTheirWay--;
        next[packet.id] = firstUnused;
        firstUnused = packet.id;
    }

    int packetsOnTheirWay() {
        return onTheirWay;
    }

    void schedule(Packet packet, double time) {
        packet.due = time;
        long day = dayOf(time);
        if (day <= today || day - today >= DAYS) {
            events.add(time, packet.id);
        } else {
            int slot = (int) day & (DAYS - 1);
            next[packet.id] = firstOfDay[slot];
            firstOfDay[slot] = packet.id;
        }
    }

    /** Notes when a priority link has sent its packet. */
    void scheduleFinish(int link, double time) {
        events.add(time, ~link);
    }

    /** Returns whether an event is due by a time. If so, it is ready to be taken. */
    boolean hasEventBy(double end) {
        long lastDay = dayOf(end);
        while (today < lastDay && dayOf(events.firstTime()) > today) {
            int slot = (int) ++today & (DAYS - 1);
            for (int id = firstOfDay[slot]; id != Packet.NONE; id = next[id]) {
                events.add(packets[id].due, id);
            }
            firstOfDay[slot] = Packet.NONE;
        }
        return events.firstTime() <= end;
    }

    double nextTime() {
        return events.firstTime();
    }

    /** Takes the next event: a packet's id, or the complement of a link that has finished. */
    int take() {
        int event = events.first();
        events.removeFirst();
        return event;
    }

    Packet packet(int id) {
        return packets[id];
    }

    private long dayOf(double time) {
        return (long) (time * daysPerMillisecond);
    }
}
