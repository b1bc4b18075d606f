package org.sojourn.internal.law.walk;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.sojourn.internal.law.invert.Curve;
import org.sojourn.internal.law.invert.Tail;

/** Laws of fixed delays that are all multiples of one tick, such as hop counts: exact, by sums of positive terms. */
final class TickCrowd extends Crowd {
    /** With more ticks than this in the mean, a law is smooth enough for its transform. */
    private static final int MOST_TICKS_IN_MEAN = 5000;

    private static final double MEANS_NEEDED = 12;
    private static final double MOST_VALUES = 30e6;
    private static final int MOST_TICKS = 4_000_000;
    private static final double GONE = 1e-300;

    private final double tick;
    private final Effort effort;
    private double[][] tails = new double[0][];
    private boolean ended;

    TickCrowd(List<Share> shares, int laws, double tick, Effort effort) {
        super(shares, laws);
        this.tick = tick;
        this.effort = effort;
        double ticks = MEANS_NEEDED * longestMean / tick;
        effort.require(ticks * chains.keySet().stream().mapToDouble(Walks::arcs).sum(), ticks * laws * Double.BYTES);
    }

    /** Returns the tick if these chains are best solved this way, and otherwise NaN. */
    static double tickFor(Collection<Walks> chains, double longestMean) {
        double tick = Ticks.tickOf(chains);
        double remembered = chains.stream()
                .mapToDouble(walks -> walks.states
                        * Arrays.stream(walks.hops)
                                .mapToDouble(hop -> hop.shift)
                                .max()
                                .orElse(0))
                .max()
                .orElse(0);
        return longestMean <= MOST_TICKS_IN_MEAN * tick && remembered <= MOST_VALUES * tick ? tick : Double.NaN;
    }

    @Override
    boolean blursSteps() {
        return false;
    }

    @Override
    Curve curve(int law) {
        return new Member(law) {
            @Override
            public double blur() {
                return 0;
            }

            @Override
            public Tail tail(double time, int level, double tolerance) {
                return tailAfter(Math.floor(time / tick * (1 + SAME_TIME)), law);
            }

            @Override
            public double stepBetween(double from, double to) {
                double first = Math.floor(from / tick * (1 + SAME_TIME)) + 1;
                double last = Math.ceil(to / tick * (1 - SAME_TIME)) - 1;
                return first <= last ? tick * Math.floor((first + last) / 2) : Double.NaN;
            }
        };
    }

    private synchronized Tail tailAfter(double ticks, int law) {
        double most = Math.min(MOST_TICKS, Effort.MEMORY / Double.BYTES / laws);
        while (ticks >= tails.length && !ended && tails.length < most && !isGone(law)) {
            tabulate((int) Math.min(most, Math.max(2.0 * tails.length, 6 * longestMean / tick + 2)));
        }
        return ticks < tails.length ? new Tail(tails[(int) ticks][law], 0) : new Tail(0, tails[tails.length - 1][law]);
    }

    private boolean isGone(int law) {
        return tails.length > 0 && tails[tails.length - 1][law] < 1e-30 * weight[law];
    }

    private void tabulate(int length) {
        double[][] table = new double[length][laws];
        chains.forEach((walks, shares) -> {
            Ticks ticks = new Ticks(walks, tick);
            for (double[] row : table) {
                effort.contours.checkCancelled();
                double[] byState = ticks.advance();
                for (Share share : shares) {
                    row[share.law] += byState[share.state] > GONE ? share.weight * byState[share.state] : 0;
                }
            }
        });
        tails = table;
        ended = Arrays.stream(table[length - 1]).allMatch(tail -> tail == 0);
    }
}
