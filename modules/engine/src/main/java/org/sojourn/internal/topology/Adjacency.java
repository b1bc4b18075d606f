package org.sojourn.internal.topology;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Links grouped by one of their ends: a node's run from {@code first(node)} up to {@code end(node)}. */
public final class Adjacency {
    private final int[] first;
    private final int[] links;

    /** Groups the items 0 to count - 1 by a key from 0 to keys - 1, keeping their order. */
    public Adjacency(int keys, int count, IntUnaryOperator keyOf) {
        first = new int[keys + 1];
        for (int link = 0; link < count; link++) {
            first[keyOf.applyAsInt(link) + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        links = new int[count];
        int[] next = first.clone();
        for (int link = 0; link < count; link++) {
            links[next[keyOf.applyAsInt(link)]++] = link;
        }
    }

    public int first(int node) {
        return first[node];
    }

    public int end(int node) {
        return first[node + 1];
    }

    public int degree(int node) {
        return end(node) - first(node);
    }

    public int link(int position) {
        return links[position];
    }

    public IntStream of(int node) {
        return Arrays.stream(links, first(node), end(node));
    }
}
