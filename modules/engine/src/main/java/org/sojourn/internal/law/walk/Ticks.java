package org.sojourn.internal.law.walk;

import java.util.Collection;

/** The tails of all states of a chain whose delays are whole numbers of ticks, advanced one tick at a time. */
final class Ticks {
    private static final int MOST_TICKS_PER_HOP = 20_000;
    private static final double ROUNDING = 1e-9;

    private final Walks walks;
    private final int[] ticks;
    /** The latest tails, one for each tick that the longest hop looks back. */
    private final double[][] recent;

    private int now = -1;

    Ticks(Walks walks, double tick) {
        this.walks = walks;
        this.ticks = new int[walks.arcs()];
        int longest = 0;
        for (int arc = 0; arc < ticks.length; arc++) {
            ticks[arc] = (int) Math.round(walks.hops[arc].shift / tick);
            longest = Math.max(longest, ticks[arc]);
        }
        this.recent = new double[longest + 1][walks.states];
    }

    /** Returns the longest time that divides every delay, or NaN if there is none or some delay is random. */
    static double tickOf(Collection<Walks> chains) {
        double tick = 0;
        double longest = 0;
        for (Walks walks : chains) {
            for (int state = 1; state < walks.states; state++) {
                for (int arc = walks.first[state]; arc < walks.first[state + 1]; arc++) {
                    Hop hop = walks.hops[arc];
                    // A sweep can take a hop of no time only towards the states that it has done.
                    if (hop.part != null || hop.perByte > 0 || (hop.shift == 0 && walks.next[arc] >= state)) {
                        return Double.NaN;
                    }
                    longest = Math.max(longest, hop.shift);
                    tick = commonDivisor(tick, hop.shift);
                    if (tick * MOST_TICKS_PER_HOP < longest) {
                        return Double.NaN;
                    }
                }
            }
        }
        return tick > 0 ? tick : Double.NaN;
    }

    private static double commonDivisor(double one, double other) {
        double larger = Math.max(one, other);
        double dividend = larger;
        double divisor = Math.min(one, other);
        while (divisor > ROUNDING * larger) {
            double rest = Math.abs(Math.IEEEremainder(dividend, divisor));
            dividend = divisor;
            divisor = rest;
        }
        return larger == 0 ? 0 : larger / Math.rint(larger / dividend);
    }

    /** Returns for each state the chance of taking more ticks than the calls before this one. */
    double[] advance() {
        now++;
        int slot = now % recent.length;
        double[] tails = recent[slot];
        for (int state = 1; state < walks.states; state++) {
            double tail = 0;
            for (int arc = walks.first[state]; arc < walks.first[state + 1]; arc++) {
                int then = slot - ticks[arc];
                tail += walks.chance[arc]
                        * (ticks[arc] > now ? 1 : recent[then < 0 ? then + recent.length : then][walks.next[arc]]);
            }
            tails[state] = tail;
        }
        return tails;
    }
}
