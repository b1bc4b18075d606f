package org.sojourn.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;

/** Finds nodes by id, or by a label that only one node has. The indexes are built on first use. */
final class NodeNames {
    private static final int AMBIGUOUS = -2;

    private final List<String> ids;
    private final List<String> labels;
    private @Nullable Map<String, Integer> index;

    NodeNames(List<String> ids, List<String> labels) {
        this.ids = ids;
        this.labels = labels;
    }

    int count() {
        return ids.size();
    }

    String id(int node) {
        return ids.get(node);
    }

    String label(int node) {
        return labels.get(node);
    }

    OptionalInt find(String name) {
        int node = index().getOrDefault(name, -1);
        return node < 0 ? OptionalInt.empty() : OptionalInt.of(node);
    }

    int require(String name, String place) {
        int node = index().getOrDefault(name, -1);
        if (node == AMBIGUOUS) {
            throw new InputException(place + ": several nodes are labelled " + Words.quote(name) + ". Use one of their"
                    + " ids: " + Words.some(where(i -> labels.get(i).equals(name)), ids::get) + ".");
        }
        if (node < 0) {
            String part = name.toLowerCase(Locale.ROOT);
            int[] alike = where(i -> describe(i).toLowerCase(Locale.ROOT).contains(part));
            throw new InputException(place + ": there is no node " + Words.quote(name) + ". Use a node's id or label,"
                    + " such as " + Words.some(alike.length > 0 ? alike : where(i -> i < 3), this::describe) + ".");
        }
        return node;
    }

    String describe(int node) {
        return label(node).equals(id(node)) ? id(node) : label(node) + " (" + id(node) + ")";
    }

    private int[] where(IntPredicate test) {
        return IntStream.range(0, count()).filter(test).toArray();
    }

    private synchronized Map<String, Integer> index() {
        if (index == null) {
            index = new HashMap<>();
            for (int node = 0; node < count(); node++) {
                index.merge(labels.get(node), node, (first, second) -> AMBIGUOUS);
            }
            for (int node = 0; node < count(); node++) {
                index.put(ids.get(node), node);
            }
        }
        return index;
    }
}
