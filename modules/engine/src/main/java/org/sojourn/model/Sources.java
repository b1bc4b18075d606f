package org.sojourn.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;

/** How the sources of a tree emit packets. Each source keeps its mean rate. */
public final class Sources {
    /** The kinds of source. */
    public enum Kind {
        /** Independent exponential gaps. */
        POISSON,
        /** Equal gaps, from a random phase. */
        PERIODIC,
        /** Bursts between silences. */
        ON_OFF
    }

    private final Kind kind;
    private final double on;
    private final double off;

    private Sources(Kind kind, double on, double off) {
        this.kind = kind;
        this.on = on;
        this.off = off;
    }

    /** Returns Poisson sources. */
    public static Sources poisson() {
        return new Sources(Kind.POISSON, 0, 0);
    }

    /** Returns periodic sources. */
    public static Sources periodic() {
        return new Sources(Kind.PERIODIC, 0, 0);
    }

    /** Returns sources that alternate between sending and silence, with these mean lengths in milliseconds. */
    public static Sources onOff(double on, double off) {
        return new Sources(
                Kind.ON_OFF,
                Range.POSITIVE.check("The mean on time", on),
                Range.POSITIVE.check("The mean off time", off));
    }

    /** Returns the kind of source. */
    public Kind kind() {
        return kind;
    }

    /** Returns the mean length of a burst in milliseconds, or 0 for other kinds. */
    public double on() {
        return on;
    }

    /** Returns the mean length of a silence in milliseconds, or 0 for other kinds. */
    public double off() {
        return off;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sources && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns the sources as the command line writes them. */
    @Override
    public String toString() {
        return kind == Kind.ON_OFF ? "on-off:" + Words.exact(on) + "," + Words.exact(off) : Words.name(kind);
    }
}
