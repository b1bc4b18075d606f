package org.sojourn.internal.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.topology.Topology;

/** Links whose lengths are small multiples of one unit, grouped by their source as {@link BatchRouter} reads them. */
final class WholeLinks {
    private static final int LONGEST = 31;

    /** Below this there are too few destinations for batches; above, a batch's routes take too much memory. */
    private static final int FEWEST_NODES = 128;

    private static final int MOST_LINKS = 1_000_000;

    final int nodes;
    final int longest;
    final boolean splits;
    final int ringRows;
    final int rowBits;
    final int[] link;
    final int[] source;

    /** From the start of a row of the ring to the link's target, as many rows back as the link is long. */
    final int[] ringOffset;

    private WholeLinks(Topology topology, double[] cost, double unit, int @Nullable [] preference) {
        nodes = topology.nodes();
        splits = preference == null;
        IntStream bySource = IntStream.range(0, cost.length)
                .map(topology.outgoing()::link)
                .filter(each -> Double.isFinite(cost[each]));
        link = preference == null
                ? bySource.toArray()
                : bySource.boxed()
                        .sorted(Comparator.comparingInt(topology::source).thenComparingInt(each -> preference[each]))
                        .mapToInt(each -> each)
                        .toArray();
        rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(nodes - 1);
        source = new int[link.length];
        ringOffset = new int[link.length];
        int most = 1;
        for (int at = 0; at < link.length; at++) {
            int length = (int) (cost[link[at]] / unit);
            most = Math.max(most, length);
            source[at] = topology.source(link[at]);
            ringOffset[at] = topology.target(link[at]) - (length << rowBits);
        }
        longest = most;
        ringRows = 2 * Integer.highestOneBit(most);
    }

    /** Returns nothing unless the lengths and the size suit batches. With a preference, routes do not split. */
    static Optional<WholeLinks> of(Topology topology, double[] cost, int @Nullable [] preference) {
        if (topology.nodes() < FEWEST_NODES || Math.max(topology.nodes(), cost.length) > MOST_LINKS) {
            return Optional.empty();
        }
        return Arrays.stream(new double[] {Arrays.stream(cost).min().orElse(1), 1})
                .filter(unit -> unit > 0 && Double.isFinite(unit) && areSmallMultiples(cost, unit))
                .mapToObj(unit -> new WholeLinks(topology, cost, unit, preference))
                .findFirst();
    }

    private static boolean areSmallMultiples(double[] cost, double unit) {
        for (double length : cost) {
            double multiple = length / unit;
            if (Double.isFinite(length) && !(multiple >= 1 && multiple <= LONGEST && multiple == Math.rint(multiple))) {
                return false;
            }
        }
        return true;
    }
}
