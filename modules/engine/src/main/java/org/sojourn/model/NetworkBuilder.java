package org.sojourn.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.internal.work.Words;

/** Gathers nodes and edges for one {@link Network}. Each value is checked as it is set. */
public final class NetworkBuilder {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final Links links = new Links();
    private final Columns<Object> nodeValues = new Columns<>();
    private final Columns<Object> linkValues = new Columns<>();
    private int expectedLinks;
    private boolean built;

    NetworkBuilder() {}

    /** Makes room for this many links at once, which saves memory on large networks. */
    public NetworkBuilder expectLinks(int count) {
        checkOpen();
        expectedLinks = count;
        links.reserve(count);
        return this;
    }

    /** Returns the node with this id, adding it if it is new. */
    public Node node(String id) {
        checkOpen();
        Integer known = numbers.putIfAbsent(id, ids.size());
        if (known != null) {
            return new Node(known);
        }
        ids.add(id);
        labels.add(id);
        return new Node(ids.size() - 1);
    }

    /** Adds a one-way edge, and its ends if they are new. */
    public Edge directed(String source, String target) {
        return edge(node(source).number, node(target).number, true);
    }

    /** Adds a two-way edge, and its ends if they are new. */
    public Edge undirected(String source, String target) {
        return edge(node(source).number, node(target).number, false);
    }

    /** Adds an edge between two nodes that exist, by their numbers. */
    public Edge edge(int source, int target, boolean directed) {
        checkOpen();
        int first = links.add(Objects.checkIndex(source, ids.size()), Objects.checkIndex(target, ids.size()), directed);
        return new Edge(first, links.count());
    }

    /**
     * Returns the network. The builder cannot be used afterwards.
     *
     * @throws InputException if there is no node
     */
    public Network build() {
        if (ids.isEmpty()) {
            throw new InputException("The graph has no nodes. Open or import a network first, or remove the filter"
                    + " that hides them.");
        }
        built = true;
        return new Network(new NodeNames(ids, labels), links, nodeValues, linkValues, List.of(), List.of());
    }

    private void checkOpen() {
        if (built) {
            throw new IllegalStateException(
                    "This builder has built its network. Start another with Network.builder().");
        }
    }

    /** A node under construction. */
    public final class Node {
        private final int number;

        private Node(int number) {
            this.number = number;
        }

        /** Returns the node's number in the network. */
        public int number() {
            return number;
        }

        /** Sets the name that is shown for the node. */
        public Node label(String label) {
            checkOpen();
            labels.set(number, label);
            return this;
        }

        /** Sets a property. */
        public Node set(NodeProperty property, double value) {
            return put(property, property.range, value);
        }

        /** Sets a further column, for {@link Setting#SUMS} or {@link Demands#gravity(String)}. */
        public Node set(String column, double value) {
            return put(column, Range.ANY, value);
        }

        private Node put(Object key, Range range, double value) {
            checkOpen();
            if (!range.admits(value)) {
                range.check("The " + Words.name(key) + " of node " + ids.get(number), value);
            }
            nodeValues.set(key, number, value, ids.size());
            return this;
        }
    }

    /** An edge under construction. What is set holds for both directions of an undirected edge. */
    public final class Edge {
        private final int firstLink;
        private final int endLink;

        private Edge(int firstLink, int endLink) {
            this.firstLink = firstLink;
            this.endLink = endLink;
        }

        /** Sets the id by which results and routes name the edge. */
        public Edge id(String id) {
            checkOpen();
            links.setEdgeId(firstLink, id);
            return this;
        }

        /** Sets a property. */
        public Edge set(LinkProperty property, double value) {
            return put(property, property.range, value);
        }

        /** Sets a further column, for {@link Setting#SUMS}. */
        public Edge set(String column, double value) {
            return put(column, Range.ANY, value);
        }

        private Edge put(Object key, Range range, double value) {
            checkOpen();
            if (!range.admits(value)) {
                String ends = ids.get(links.source(firstLink)) + " → " + ids.get(links.target(firstLink));
                range.check("The " + Words.name(key) + " of edge " + ends, value);
            }
            for (int link = firstLink; link < endLink; link++) {
                linkValues.set(key, link, value, expectedLinks);
            }
            return this;
        }
    }
}
