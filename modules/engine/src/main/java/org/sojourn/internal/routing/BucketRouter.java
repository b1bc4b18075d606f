package org.sojourn.internal.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Pruning;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.demand.Senders;

/**
 * The routes of {@link ShortestRouter}, found faster where no link is far shorter than the longest. Nodes wait in
 * buckets narrower than the shortest link, so a whole bucket is final at once (Dial, Dinitz). Loops keep an item by
 * advancing a count instead of by a branch, which the processor would guess wrong half of the time.
 */
final class BucketRouter implements Router {
    private static final int NONE = -1;

    private final UsableLinks links;
    private final int @Nullable [] preference;
    private final Chain chain;
    private final double[] distance;

    /** Each node's state in the chain, and the node of each state: nearest first. */
    private final int[] state;

    private final int[] nearest;
    private int reached;

    /** The links that were as short a way on from their source as any known then, and the state that they lead to. */
    private final int[] candidate;

    private final int[] candidateHead;
    private final int[] candidateTail;
    private final double[] candidateLength;
    private int candidates;

    /** A ring of buckets, each a list of candidates. */
    private final int[] firstInBucket;

    private final int[] nextInBucket;
    private final BitSet filled = new BitSet();

    BucketRouter(UsableLinks links, int @Nullable [] preference) {
        this.links = links;
        this.preference = preference;
        int nodes = links.nodes();
        chain = new Chain(nodes, nodes);
        distance = new double[nodes];
        state = new int[nodes];
        nearest = new int[nodes + 1];
        candidate = new int[links.count() + 1];
        candidateHead = new int[candidate.length];
        candidateTail = new int[candidate.length];
        candidateLength = new double[candidate.length];
        nextInBucket = new int[candidate.length];
        firstInBucket = new int[links.buckets()];
        Arrays.fill(firstInBucket, NONE);
    }

    @Override
    public Chain route(Senders senders) {
        search(senders.destination());
        keepShortest();
        if (preference != null) {
            keepPreferred(preference);
        }
        chain.splitEvenly(nearest, reached, candidateTail, candidateHead, candidate, candidates);
        chain.addEntries(senders, state);
        return Pruning.of(chain);
    }

    private void search(int destination) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(state, NONE);
        distance[destination] = 0;
        state[destination] = 0;
        nearest[0] = destination;
        reached = 1;
        candidates = 0;
        int bucket = 0;
        for (int expanded = 0; bucket != NONE; ) {
            int known = candidates;
            expand(expanded);
            expanded = reached;
            enqueue(known);
            int next = filled.nextSetBit(bucket);
            bucket = next == NONE ? filled.nextSetBit(0) : next;
            if (bucket != NONE) {
                settle(bucket);
            }
        }
    }

    /** Tries the links into the states from this one on. */
    private void expand(int firstState) {
        int count = candidates;
        for (int head = firstState; head < reached; head++) {
            int node = nearest[head];
            double here = distance[node];
            int end = links.first[node + 1];
            for (int at = links.first[node]; at < end; at++) {
                int source = links.source[at];
                double through = here + links.length[at];
                double known = distance[source];
                candidate[count] = at;
                candidateHead[count] = head;
                count += isAtMost(through, known * ShortestRouter.TIED);
                distance[source] = Math.min(through, known);
            }
        }
        candidates = count;
    }

    private void enqueue(int firstCandidate) {
        for (int index = firstCandidate; index < candidates; index++) {
            int source = links.source[candidate[index]];
            candidateLength[index] = distance[nearest[candidateHead[index]]] + links.length[candidate[index]];
            candidate[index] = links.link[candidate[index]];
            int bucket = links.bucketOf(distance[source]);
            candidateTail[index] = source;
            if (firstInBucket[bucket] == NONE) {
                filled.set(bucket);
            }
            nextInBucket[index] = firstInBucket[bucket];
            firstInBucket[bucket] = index;
        }
    }

    /** Gives a state to each of the bucket's nodes that has none. */
    private void settle(int bucket) {
        int count = reached;
        for (int index = firstInBucket[bucket]; index != NONE; index = nextInBucket[index]) {
            int node = candidateTail[index];
            int fresh = state[node] >>> 31;
            state[node] += fresh * (count - NONE);
            nearest[count] = node;
            count += fresh;
        }
        reached = count;
        firstInBucket[bucket] = NONE;
        filled.clear(bucket);
    }

    /** Drops the candidates that were beaten later, and turns the rest into arcs: two states and a link. */
    private void keepShortest() {
        int kept = 0;
        for (int index = 0; index < candidates; index++) {
            int source = candidateTail[index];
            candidate[kept] = candidate[index];
            candidateHead[kept] = candidateHead[index];
            candidateTail[kept] = state[source];
            kept += isAtMost(candidateLength[index], distance[source] * ShortestRouter.TIED);
        }
        candidates = kept;
    }

    private void keepPreferred(int[] rank) {
        int[] best = nextInBucket;
        Arrays.fill(best, 0, reached, Integer.MAX_VALUE);
        for (int index = 0; index < candidates; index++) {
            best[candidateTail[index]] = Math.min(best[candidateTail[index]], rank[candidate[index]]);
        }
        int kept = 0;
        for (int index = 0; index < candidates; index++) {
            if (rank[candidate[index]] == best[candidateTail[index]]) {
                candidate[kept] = candidate[index];
                candidateHead[kept] = candidateHead[index];
                candidateTail[kept++] = candidateTail[index];
            }
        }
        candidates = kept;
    }

    /** Returns 1 or 0, from the sign of the difference. */
    private static int isAtMost(double value, double limit) {
        return (int) (~Double.doubleToRawLongBits(limit - value) >>> 63);
    }
}
