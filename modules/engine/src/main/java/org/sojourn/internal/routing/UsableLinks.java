package org.sojourn.internal.routing;

import java.util.Optional;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;

/** The links of finite length, grouped by their target in plain arrays, with the buckets that suit their lengths. */
final class UsableLinks {
    private static final double WIDEST_RATIO = 1 << 14;

    /** A longer path could tie with one that has a link more. */
    private static final double LONGEST_PATH = 1e9;

    /** Buckets are a little narrower than the shortest link, so that rounding cannot keep a link inside one. */
    private static final double BUCKETS_PER_SHORTEST = 1.01;

    final int[] first;
    final int[] link;
    final int[] source;
    final double[] length;
    private final double bucketsPerLength;
    private final int buckets;

    private UsableLinks(Topology topology, double[] cost, double shortest, double longest) {
        Adjacency incoming = topology.incoming();
        first = new int[topology.nodes() + 1];
        link = new int[cost.length];
        source = new int[cost.length];
        length = new double[cost.length];
        int count = 0;
        for (int node = 0; node < topology.nodes(); node++) {
            for (int at = incoming.first(node); at < incoming.end(node); at++) {
                link[count] = incoming.link(at);
                source[count] = topology.source(link[count]);
                length[count] = cost[link[count]];
                count += Double.isFinite(length[count]) ? 1 : 0;
            }
            first[node + 1] = count;
        }
        bucketsPerLength = BUCKETS_PER_SHORTEST / shortest;
        buckets = 2 * Integer.highestOneBit((int) (longest * bucketsPerLength) + 2);
    }

    /** Returns nothing if the lengths are too uneven for buckets, or some are 0. */
    static Optional<UsableLinks> of(Topology topology, double[] cost) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (double length : cost) {
            shortest = Math.min(shortest, length);
            longest = Double.isFinite(length) ? Math.max(longest, length) : longest;
        }
        boolean suits = longest / shortest <= Math.min(WIDEST_RATIO, LONGEST_PATH / topology.nodes())
                && Double.isFinite(longest * topology.nodes() + BUCKETS_PER_SHORTEST / shortest);
        return suits ? Optional.of(new UsableLinks(topology, cost, shortest, longest)) : Optional.empty();
    }

    int nodes() {
        return first.length - 1;
    }

    int count() {
        return first[nodes()];
    }

    /** The size of a ring that no link spans. */
    int buckets() {
        return buckets;
    }

    int bucketOf(double distance) {
        return (int) (distance * bucketsPerLength) & (buckets - 1);
    }
}
