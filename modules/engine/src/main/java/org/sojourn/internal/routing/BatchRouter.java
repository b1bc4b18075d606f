package org.sojourn.internal.routing;

import java.util.Arrays;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Pruning;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.demand.Senders;

/**
 * The routes of {@link ShortestRouter} to 64 destinations at once, where lengths are small whole numbers and paths are
 * short. One bit stands for each destination, and one pass over the links finds every node at the next distance from
 * any of them. What this does not suit goes to another router.
 */
final class BatchRouter implements Router {
    /** So many passes cost about as much as a search for one destination. */
    private static final int PASSES_PER_SEARCH = 4;

    private static final int FEWEST_DESTINATIONS = 8;

    private final WholeLinks links;
    private final Router otherwise;
    private final Chain chain;

    private int[] expected = {};
    private int routed;
    private int searched;

    /** For each destination of the batch, the links on its routes: by their source, nearest first. */
    private final int[][] routes = new int[Long.SIZE][0];

    private final int[] routeLinks = new int[Long.SIZE];
    private final int[] state;
    private final int[] nearest;
    private int[] tails = {};
    private int[] heads = {};

    BatchRouter(WholeLinks links, Router otherwise) {
        this.links = links;
        this.otherwise = otherwise;
        chain = new Chain(0, 0);
        state = new int[links.nodes];
        nearest = new int[links.nodes];
    }

    @Override
    public void expect(int[] destinations) {
        expected = destinations;
        routed = 0;
        searched = 0;
    }

    @Override
    public Chain route(Senders senders) {
        boolean foreseen = routed < expected.length && expected[routed] == senders.destination();
        if (!foreseen || (routed == searched && !searchBatch())) {
            expect(new int[0]);
            return otherwise.route(senders);
        }
        build(senders.destination(), routed++ % Long.SIZE);
        chain.addEntries(senders, state);
        return Pruning.of(chain);
    }

    /** Returns false if single searches are faster. */
    private boolean searchBatch() {
        int count = Math.min(Long.SIZE, expected.length - searched);
        if (count < FEWEST_DESTINATIONS) {
            return false;
        }
        // A ring with a row for each recent distance: the destinations that each node is so far from.
        long[] ring = new long[links.ringRows << links.rowBits];
        long[] unreached = new long[links.nodes];
        Arrays.fill(unreached, -1L);
        Arrays.fill(routeLinks, 0);
        for (int bit = 0; bit < count; bit++) {
            ring[expected[searched + bit]] |= 1L << bit;
            unreached[expected[searched + bit]] &= ~(1L << bit);
        }
        for (int distance = 1, farthest = 0; distance <= farthest + links.longest; distance++) {
            if (distance > PASSES_PER_SEARCH * count) {
                return false;
            }
            int row = (distance % links.ringRows) << links.rowBits;
            Arrays.fill(ring, row, row + links.nodes, 0);
            farthest = pass(ring, row, unreached) ? distance : farthest;
            for (int node = 0; node < links.nodes; node++) {
                unreached[node] &= ~ring[row + node];
            }
        }
        searched += count;
        return true;
    }

    private boolean pass(long[] ring, int row, long[] unreached) {
        boolean found = false;
        long exclusive = links.splits ? 0 : -1L;
        for (int at = 0; at < links.source.length; at++) {
            int source = links.source[at];
            long served = ring[(row + links.ringOffset[at]) & (ring.length - 1)] & unreached[source];
            if (served != 0) {
                record(at, served & ~(exclusive & ring[row + source]));
                ring[row + source] |= served;
                found = true;
            }
        }
        return found;
    }

    private void record(int at, long destinations) {
        for (long rest = destinations; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            if (routeLinks[bit] == routes[bit].length) {
                routes[bit] = Arrays.copyOf(routes[bit], routeLinks[bit] + links.nodes);
            }
            routes[bit][routeLinks[bit]++] = at;
        }
    }

    private void build(int destination, int bit) {
        int[] route = routes[bit];
        int arcs = routeLinks[bit];
        if (tails.length < arcs) {
            tails = new int[route.length];
            heads = new int[route.length];
        }
        Arrays.fill(state, -1);
        state[destination] = 0;
        nearest[0] = destination;
        int last = 0;
        int previous = destination;
        for (int arc = 0; arc < arcs; arc++) {
            int at = route[arc];
            int source = links.source[at];
            last += -(source ^ previous) >>> 31;
            previous = source;
            state[source] = last;
            nearest[last] = source;
            tails[arc] = last;
            heads[arc] = state[links.ringOffset[at] & ((1 << links.rowBits) - 1)];
            route[arc] = links.link[at];
        }
        chain.splitEvenly(nearest, last + 1, tails, heads, route, arcs);
    }
}
