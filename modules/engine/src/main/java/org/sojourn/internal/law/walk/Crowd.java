package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.sojourn.internal.law.invert.Curve;

/** Laws whose walks are too many to list. Each pass over the chains serves all of the laws at once. */
abstract class Crowd {
    final Map<Walks, List<Share>> chains = new LinkedHashMap<>();
    final int laws;
    final double[] weight;
    final double[] start;
    private final double[] moment;
    double longestMean;

    Crowd(List<Share> shares, int laws) {
        this.laws = laws;
        this.weight = new double[laws];
        this.start = new double[laws];
        this.moment = new double[laws];
        Arrays.fill(start, Double.POSITIVE_INFINITY);
        shares.forEach(share ->
                chains.computeIfAbsent(share.walks, key -> new ArrayList<>()).add(share));
        chains.forEach((walks, own) -> {
            double[] least = leastDelays(walks);
            for (Share share : own) {
                weight[share.law] += share.weight;
                moment[share.law] += share.weight * share.mean;
                start[share.law] = Math.min(start[share.law], least[share.state]);
                longestMean = Math.max(longestMean, share.mean);
            }
        });
    }

    abstract Curve curve(int law);

    /** Returns whether some of the laws are staircases whose steps are located only to the usual 0.1 %. */
    abstract boolean blursSteps();

    private static double[] leastDelays(Walks walks) {
        Walks.Incoming incoming = walks.new Incoming();
        double[] least = new double[walks.states];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        least[Walks.END] = 0;
        PriorityQueue<double[]> nearest = new PriorityQueue<>(Comparator.comparingDouble(entry -> entry[0]));
        nearest.add(new double[] {0, Walks.END});
        while (!nearest.isEmpty()) {
            double[] reached = nearest.remove();
            if (reached[0] == least[(int) reached[1]]) {
                incoming.forEach((int) reached[1], arc -> {
                    double delay = reached[0] + walks.hops[arc].shift + walks.sizes.smallest * walks.hops[arc].perByte;
                    if (delay < least[incoming.source[arc]]) {
                        least[incoming.source[arc]] = delay;
                        nearest.add(new double[] {delay, incoming.source[arc]});
                    }
                });
            }
        }
        return least;
    }

    /** One of the laws. */
    abstract class Member implements Curve {
        final int law;

        Member(int law) {
            this.law = law;
        }

        @Override
        public double weight() {
            return weight[law];
        }

        @Override
        public double start() {
            return start[law];
        }

        @Override
        public double mean() {
            return moment[law] / weight[law];
        }
    }
}
