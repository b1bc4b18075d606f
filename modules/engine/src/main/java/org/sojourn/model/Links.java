package org.sojourn.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.IntList;

/** The ends of each link and the edge that it came from. Only a builder adds to it. */
final class Links {
    private final IntList sources = new IntList();
    private final IntList targets = new IntList();
    private final IntList edges = new IntList();
    private final List<@Nullable String> edgeIds = new ArrayList<>();
    private int edgeCount;

    void reserve(int links) {
        sources.reserve(links);
        targets.reserve(links);
        edges.reserve(links);
    }

    /** Adds an edge and returns its first link. */
    int add(int source, int target, boolean directed) {
        int first = count();
        addLink(source, target);
        if (!directed && source != target) {
            addLink(target, source);
        }
        edgeCount++;
        return first;
    }

    private void addLink(int from, int to) {
        sources.add(from);
        targets.add(to);
        edges.add(edgeCount);
    }

    void setEdgeId(int link, String id) {
        while (edgeIds.size() <= edge(link)) {
            edgeIds.add(null);
        }
        edgeIds.set(edge(link), id);
    }

    int count() {
        return sources.size();
    }

    int edgeCount() {
        return edgeCount;
    }

    int source(int link) {
        return sources.get(link);
    }

    int target(int link) {
        return targets.get(link);
    }

    int edge(int link) {
        return edges.get(link);
    }

    String edgeId(int link) {
        int edge = edge(link);
        String id = edge < edgeIds.size() ? edgeIds.get(edge) : null;
        return id == null ? Integer.toString(edge) : id;
    }

    int opposite(int link) {
        if (link > 0 && edge(link - 1) == edge(link)) {
            return link - 1;
        }
        return link + 1 < count() && edge(link + 1) == edge(link) ? link + 1 : -1;
    }
}
