package org.sojourn.internal.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;

/**
 * Finds an elimination order with little fill by the approximate minimum degree rule of Amestoy, Davis and Duff, and
 * gives up as soon as the elimination would exceed a budget.
 *
 * <p>An eliminated state becomes a <em>clique</em>: the list of its remaining neighbours, which stands for all arcs
 * among them. A remaining state lists its cliques, then its other neighbours. States with equal lists are merged.
 */
final class MinimumDegree {
    private static final int CANCEL_STEPS = 1 << 22;

    private final int size;
    private final Pivots pivots;
    private final DegreeQueue queue;

    private int[] lists;
    private int listsEnd;
    private final int[] start;
    private final int[] length;
    private final int[] cliqueCount;

    /** How many states each stands for: 0 once gone, negated while it is in the newest clique. */
    private final int[] weight;

    /** A bound on the weight of a state's neighbours; for a clique, its exact weight. */
    private final int[] degree;

    /** For a clique, {@code base} plus its weight outside the newest clique; 0 once absorbed. Also marks lists. */
    private final long[] mark;

    private long base = 2;
    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private int remaining;
    private long steps;

    private MinimumDegree(Neighbours graph) {
        size = graph.size;
        pivots = new Pivots(size);
        queue = new DegreeQueue(size);
        lists = graph.state;
        listsEnd = graph.first[size];
        start = graph.first;
        length = new int[size];
        cliqueCount = new int[size];
        weight = new int[size];
        degree = new int[size];
        mark = new long[size];
        hash = new int[size];
        firstWithHash = new int[Math.min(1 << 12, Integer.highestOneBit(size))];
        nextWithHash = new int[size];
        Arrays.fill(firstWithHash, -1);
        Arrays.fill(mark, 1);
        // A hub's list would be scanned again for each of its neighbours, so hubs wait until the end.
        int hubDegree = 16 + (int) (10 * Math.sqrt(size));
        for (int state = 0; state < size; state++) {
            length[state] = graph.count(state);
            if (length[state] <= hubDegree) {
                weight[state] = 1;
                degree[state] = length[state];
                queue.add(state, degree[state]);
                remaining++;
            }
        }
    }

    /** The order, or null if it exceeds the budget. Overwrites the graph. */
    static @Nullable Pivots order(Neighbours graph, Budget budget, Progress progress) {
        return new MinimumDegree(graph).run(budget, progress);
    }

    private @Nullable Pivots run(Budget budget, Progress progress) {
        int hubs = size - remaining;
        double products = Budget.products(hubs, 0);
        double entries = Budget.entries(hubs, 0);
        long nextCheck = 0;
        while (remaining > 0) {
            int before = remaining;
            int border = hubs + eliminate(queue.poll());
            products += Budget.products(before - remaining, border);
            entries += Budget.entries(before - remaining, border);
            // The border is a clique that must still be eliminated, and be held twice until then.
            if (!budget.allows(products + Budget.products(border, 0), entries + (double) border * border, steps)) {
                return null;
            }
            if (steps >= nextCheck) {
                progress.checkCancelled();
                nextCheck = steps + CANCEL_STEPS;
            }
        }
        return pivots;
    }

    /** Returns the weight of the new clique. */
    private int eliminate(int pivot) {
        remaining -= weight[pivot];
        pivots.add(pivot, weight[pivot]);
        weight[pivot] = 0;
        formClique(pivot);
        int from = start[pivot];
        for (int at = from; at < listsEnd; at++) {
            discountCliquesOf(lists[at]);
        }
        for (int at = from; at < listsEnd; at++) {
            prune(lists[at], pivot);
        }
        base += size + 1;
        for (int at = from; at < listsEnd; at++) {
            mergeEquals(lists[at]);
        }
        requeue(pivot);
        pivots.setBorder(degree[pivot]);
        return degree[pivot];
    }

    private void formClique(int pivot) {
        if (lists.length - listsEnd < remaining) {
            lists = Arrays.copyOf(lists, listsEnd + listsEnd / 2 + remaining);
        }
        int from = listsEnd;
        int cliquesEnd = start[pivot] + cliqueCount[pivot];
        degree[pivot] = 0;
        for (int at = start[pivot]; at < cliquesEnd; at++) {
            int clique = lists[at];
            if (mark[clique] != 0) {
                enrol(pivot, start[clique], start[clique] + length[clique]);
                absorb(clique, pivot);
            }
        }
        enrol(pivot, cliquesEnd, start[pivot] + length[pivot]);
        start[pivot] = from;
    }

    private void enrol(int pivot, int from, int to) {
        for (int at = from; at < to; at++) {
            int state = lists[at];
            if (weight[state] > 0) {
                degree[pivot] += weight[state];
                weight[state] = -weight[state];
                lists[listsEnd++] = state;
                queue.remove(state);
            }
        }
    }

    private void absorb(int clique, int pivot) {
        mark[clique] = 0;
        pivots.setParent(clique, pivot);
    }

    private void discountCliquesOf(int state) {
        int own = -weight[state];
        int end = start[state] + cliqueCount[state];
        for (int at = start[state]; at < end; at++) {
            int clique = lists[at];
            if (mark[clique] >= base) {
                mark[clique] -= own;
            } else if (mark[clique] != 0) {
                mark[clique] = base + degree[clique] - own;
            }
        }
    }

    /** Drops from a member's list what the new clique covers, and bounds its degree outside that clique. */
    private void prune(int state, int pivot) {
        int from = start[state];
        int cliquesEnd = from + cliqueCount[state];
        int kept = from;
        long outside = 0;
        int sum = 0;
        steps += length[state];
        for (int at = from; at < cliquesEnd; at++) {
            int clique = lists[at];
            if (mark[clique] > base) {
                outside += mark[clique] - base;
                sum += clique;
                lists[kept++] = clique;
            } else if (mark[clique] != 0) {
                absorb(clique, pivot);
            }
        }
        int keptCliquesEnd = kept;
        for (int at = cliquesEnd; at < from + length[state]; at++) {
            int other = lists[at];
            if (weight[other] > 0) {
                outside += weight[other];
                sum += other;
                lists[kept++] = other;
            }
        }
        if (outside == 0) {
            eliminateWith(state, pivot);
            return;
        }
        // There is room: the list has lost the pivot or one of its cliques.
        lists[kept] = lists[keptCliquesEnd];
        lists[keptCliquesEnd] = pivot;
        cliqueCount[state] = keptCliquesEnd + 1 - from;
        length[state] = kept + 1 - from;
        degree[state] = (int) Math.min(degree[state], outside);
        hash[state] = sum;
        nextWithHash[state] = firstWithHash[bucket(state)];
        firstWithHash[bucket(state)] = state;
    }

    /** A member with no neighbour outside the clique adds no fill. */
    private void eliminateWith(int state, int pivot) {
        int own = -weight[state];
        weight[state] = 0;
        degree[pivot] -= own;
        remaining -= own;
        pivots.join(state, pivot);
        pivots.widen(own);
    }

    private int bucket(int state) {
        return hash[state] & (firstWithHash.length - 1);
    }

    private void mergeEquals(int member) {
        int state = firstWithHash[bucket(member)];
        firstWithHash[bucket(member)] = -1;
        for (; state >= 0; state = nextWithHash[state]) {
            for (int other = nextWithHash[state]; other >= 0 && weight[state] != 0; other = nextWithHash[other]) {
                if (weight[other] != 0 && hash[other] == hash[state] && haveEqualLists(state, other)) {
                    weight[state] += weight[other];
                    weight[other] = 0;
                    pivots.join(other, state);
                }
            }
        }
    }

    private boolean haveEqualLists(int state, int other) {
        if (length[state] != length[other]) {
            return false;
        }
        long listed = base++;
        for (int at = start[state]; at < start[state] + length[state]; at++) {
            mark[lists[at]] = listed;
        }
        for (int at = start[other]; at < start[other] + length[other]; at++) {
            if (mark[lists[at]] != listed) {
                return false;
            }
        }
        return true;
    }

    private void requeue(int pivot) {
        int kept = start[pivot];
        for (int at = kept; at < listsEnd; at++) {
            int state = lists[at];
            int own = -weight[state];
            if (own > 0) {
                weight[state] = own;
                degree[state] = Math.min(degree[state] + degree[pivot], remaining) - own;
                queue.add(state, degree[state]);
                lists[kept++] = state;
            }
        }
        length[pivot] = kept - start[pivot];
        listsEnd = kept;
    }
}
