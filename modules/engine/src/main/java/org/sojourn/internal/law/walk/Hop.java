package org.sojourn.internal.law.walk;

import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.part.Part;
import org.sojourn.internal.law.part.Sum;

/** The delay of one step of a walk: a fixed shift, a time for each byte of the packet, and a random part. */
public final class Hop {
    final double shift;
    final double perByte;
    final @Nullable Part part;

    /** Takes milliseconds. The time per byte is 0 unless packets keep their lengths. */
    public Hop(double fixed, double perByte, @Nullable Part part) {
        this(part, fixed + (part == null ? 0 : part.lead()), perByte);
    }

    private Hop(@Nullable Part part, double shift, double perByte) {
        this.shift = shift;
        this.perByte = perByte;
        this.part = part;
    }

    /** Returns this hop followed by another. */
    public Hop then(Hop other) {
        return new Hop(Sum.of(part, other.part), shift + other.shift, perByte + other.perByte);
    }
}
