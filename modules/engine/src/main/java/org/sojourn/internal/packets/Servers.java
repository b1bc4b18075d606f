package org.sojourn.internal.packets;

import org.sojourn.internal.sample.EventQueue;

/** A node's servers, which share one FIFO queue. */
final class Servers {
    private final EventQueue busyUntil = new EventQueue();
    private final double count;
    private final double longestWait;

    Servers(double count, double longestWait) {
        this.count = count;
        this.longestWait = longestWait;
    }

    /** Returns the wait of a packet that arrives now, or {@link FifoLink#REFUSED}. */
    double waitAt(double now) {
        double wait = backlogAt(now);
        return wait > longestWait ? FifoLink.REFUSED : wait;
    }

    void accept(double now, double wait, double service) {
        if (busyUntil.size() < count) {
            busyUntil.add(now + service, 0);
        } else {
            busyUntil.replaceFirst(now + wait + service, 0);
        }
    }

    private double backlogAt(double now) {
        while (busyUntil.firstTime() <= now) {
            busyUntil.removeFirst();
        }
        return busyUntil.size() < count ? 0 : busyUntil.firstTime() - now;
    }
}
