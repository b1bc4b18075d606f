package org.sojourn.internal.packets;

import org.jspecify.annotations.Nullable;

/** A packet on its way. The object is used again once its trip has ended. */
public final class Packet {
    static final int NONE = -1;

    final int id;
    int sender;
    long key;
    double bits;
    boolean weightless;
    boolean awaited;
    boolean metOverload;

    int state;
    /** The arc chosen from the state, or NONE while the packet has yet to pass the state's node. */
    int arc;

    int hops;
    double delay;

    /** When it reaches, or reached, its next queue. */
    double due;

    /** The next of its priority that waits at the same link. */
    @Nullable
    Packet behind;

    Packet(int id) {
        this.id = id;
    }

    /** Returns a small number that no other packet on its way has. */
    public int id() {
        return id;
    }

    public int sender() {
        return sender;
    }

    /** Returns the key that fixes its route and its random losses: see {@link Walks#replay}. */
    public long key() {
        return key;
    }

    /** Returns its length on the current link. */
    public double bits() {
        return bits;
    }

    public boolean metOverload() {
        return metOverload;
    }

    public int hops() {
        return hops;
    }

    /** Returns the time it has spent so far, summed stay by stay so that the clock's rounding stays out of it. */
    public double delay() {
        return delay;
    }
}
