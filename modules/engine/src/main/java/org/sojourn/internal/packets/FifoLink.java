package org.sojourn.internal.packets;

import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.TimeRing;

/** A link that sends in order of arrival, so that a packet's wait is known when it arrives. */
public final class FifoLink {
    /** The wait of a packet for which there is no room. */
    public static final double REFUSED = -1;

    /** Equal packets on equal links arrive just as the last one leaves. Rounding must not part the two instants. */
    private static final double SAME_INSTANT = 1 + 4e-15;

    private final double buffer;
    private final @Nullable TimeRing departures;
    private double freeAt;

    /** Takes the number of packets it can hold, the one being sent included; infinity for no limit. */
    public FifoLink(double buffer) {
        this.buffer = buffer;
        departures = Double.isFinite(buffer) ? new TimeRing() : null;
    }

    /** Returns the wait of a packet that arrives now, or {@link #REFUSED}. */
    public double waitAt(double now) {
        double instant = now * SAME_INSTANT;
        if (departures != null && departures.remainingAt(instant) >= buffer) {
            return REFUSED;
        }
        return freeAt > instant ? freeAt - now : 0;
    }

    /** Takes in a packet that was not refused. */
    public void accept(double now, double wait, double transmission) {
        freeAt = now + wait + transmission;
        if (departures != null) {
            departures.add(freeAt);
        }
    }
}
