package org.sojourn.internal.law.walk;

import java.util.Collection;

/** How far the random delays of some chains round off the steps that their fixed delays make. */
final class Smoothing {
    /** Random delays below this share of the mean leave a staircase. */
    private static final double STAIRCASE = 0.01;

    /** The share of a walk's time that is its exponential size being sent. */
    final double sending;

    final double longestStep;
    final double grain;

    /** The variance that a walk's random delays gather per millisecond. */
    private final double variancePerTime;

    Smoothing(Collection<Walks> chains) {
        double time = 0;
        double variance = 0;
        double exponential = 0;
        double longest = 0;
        double coarsest = 0;
        for (Walks walks : chains) {
            for (int arc = 0; arc < walks.arcs(); arc++) {
                Hop hop = walks.hops[arc];
                double sent = hop.perByte * walks.sizes.mean;
                time += walks.chance[arc] * (hop.shift + sent);
                exponential += walks.sizes.exponential ? walks.chance[arc] * sent : 0;
                longest = Math.max(longest, hop.shift + hop.perByte * walks.sizes.largest);
                if (hop.part != null) {
                    time += walks.chance[arc] * hop.part.mean();
                    variance += walks.chance[arc] * hop.part.variance();
                    coarsest = Math.max(coarsest, hop.part.grain());
                }
            }
        }
        this.variancePerTime = time > 0 ? variance / time : 0;
        this.sending = time > 0 ? exponential / time : 0;
        this.longestStep = longest;
        this.grain = coarsest;
    }

    double varianceBy(double time) {
        return variancePerTime * time + sending * sending * time * time;
    }

    boolean leavesStaircase(double mean) {
        return Math.sqrt(varianceBy(mean)) < STAIRCASE * mean;
    }
}
