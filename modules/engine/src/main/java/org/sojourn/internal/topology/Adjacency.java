package org.sojourn.internal.topology;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Links grouped by one of their ends: a node's run from {@code first(node)} up to {@code end(node)}. */
public final class Adjacency {
    private final int[] first;

    /** Null where the links come sorted, as in most files: then each is its own position. */
    private final int @Nullable [] links;

    /** Groups the items 0 to count - 1 by a key from 0 to keys - 1, keeping their order. */
    public Adjacency(int keys, int count, IntUnaryOperator keyOf) {
        first = new int[keys + 1];
        int previous = 0;
        int descents = 0;
        for (int link = 0; link < count; link++) {
            int key = keyOf.applyAsInt(link);
            first[key + 1]++;
            descents |= key - previous;
            previous = key;
        }
        for (int key = 0; key < keys; key++) {
            first[key + 1] += first[key];
        }
        links = descents < 0 ? sort(count, keyOf) : null;
    }

    private int[] sort(int count, IntUnaryOperator keyOf) {
        int[] sorted = new int[count];
        int[] next = first.clone();
        for (int link = 0; link < count; link++) {
            sorted[next[keyOf.applyAsInt(link)]++] = link;
        }
        return sorted;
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
        return links == null ? position : links[position];
    }

    public IntStream of(int node) {
        return IntStream.range(first(node), end(node)).map(this::link);
    }
}
