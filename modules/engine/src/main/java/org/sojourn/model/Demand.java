package org.sojourn.model;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;

/** Traffic from one node to another. Nodes are named by id, or by label where that is unambiguous. */
public final class Demand {
    private final String source;
    private final String target;
    private final double amount;
    private final boolean inBits;
    private final double priority;
    private final double goal;

    private Demand(String source, String target, double amount, boolean inBits, double priority, double goal) {
        this.source = source;
        this.target = target;
        this.amount = Range.NON_NEGATIVE.admits(amount) ? amount : Range.NON_NEGATIVE.check(its("rate"), amount);
        this.inBits = inBits;
        this.priority = priority;
        this.goal = goal;
    }

    /** Returns a demand in packets per second. One of rate 0 is a probe: it gets results and adds no load. */
    public static Demand packets(String source, String target, double perSecond) {
        return new Demand(source, target, perSecond, false, Double.NaN, Double.NaN);
    }

    /** Returns a demand in bits per second. */
    public static Demand bits(String source, String target, double perSecond) {
        return new Demand(source, target, perSecond, true, Double.NaN, Double.NaN);
    }

    /**
     * Returns this demand with a time-dependent priority: the rate, 0 or more, at which a waiting packet gains rank.
     */
    public Demand withPriority(double beta) {
        return new Demand(source, target, amount, inBits, Range.NON_NEGATIVE.check(its("priority"), beta), goal);
    }

    /** Returns this demand with the figure that its latency should be in proportion to, for {@link Goal#GIVEN}. */
    public Demand withGoal(double proportion) {
        return new Demand(source, target, amount, inBits, priority, Range.POSITIVE.check(its("goal"), proportion));
    }

    /** Returns the name of the node that sends. */
    public String source() {
        return source;
    }

    /** Returns the name of the node that receives. */
    public String target() {
        return target;
    }

    /** Returns the packets per second, or the bits per second if {@link #inBits()}. */
    public double amount() {
        return amount;
    }

    /** Returns whether {@link #amount()} counts bits. */
    public boolean inBits() {
        return inBits;
    }

    /** Returns the packets per second, given the sizes of packets. */
    public double packetsPerSecond(PacketSize size) {
        return inBits ? amount / (Byte.SIZE * size.mean()) : amount;
    }

    /** Returns the priority. Where other demands have one, a demand without counts as 1. */
    public OptionalDouble priority() {
        return Double.isNaN(priority) ? OptionalDouble.empty() : OptionalDouble.of(priority);
    }

    /** Returns the figure that the latency should be in proportion to. */
    public OptionalDouble goal() {
        return Double.isNaN(goal) ? OptionalDouble.empty() : OptionalDouble.of(goal);
    }

    private String its(String what) {
        return "The " + what + " of demand " + source + " → " + target;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Demand && fields().equals(((Demand) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<Object> fields() {
        return List.of(source, target, amount, inBits, priority, goal);
    }

    @Override
    public String toString() {
        return source + " → " + target + ": " + Words.exact(amount) + (inBits ? " bit/s" : " packets/s");
    }
}
