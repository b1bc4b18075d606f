package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.internal.routing.Distances;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;

/** Each node's one way towards its root. */
final class Forest {
    static final int NONE = -1;

    private static final String CURE = " Name a root (--root) to use the tree of least service time to it.";
    private static final double SAME_TIME = 1e-12;

    /** The link that each node sends over; none at a root. */
    final int[] link;

    final int[] parent;
    /** The nodes that reach a root, each before its parent. */
    final int[] order;

    private Forest(Network network, int[] link, int[] order) {
        this.link = link;
        this.order = order;
        this.parent = Arrays.stream(link)
                .map(own -> own == NONE ? NONE : network.target(own))
                .toArray();
    }

    /** Takes the edges as they are, and refuses a graph that is no forest. */
    static Forest asGiven(Network network) {
        int[] link = noLinks(network);
        int[] waiting = new int[link.length];
        for (int way : usableLinks(network)) {
            int node = network.source(way);
            if (link[node] == NONE) {
                link[node] = way;
                waiting[network.target(way)]++;
            } else if (network.target(link[node]) != network.target(way)) {
                throw new InputException("The graph is no tree: node " + network.describeNode(node)
                        + " has two ways out, to " + network.describeNode(network.target(link[node])) + " and to "
                        + network.describeNode(network.target(way)) + "." + undirected(network, way) + CURE);
            }
        }
        IntList order = new IntList();
        IntStream.range(0, link.length).filter(node -> waiting[node] == 0).forEach(order::add);
        for (int i = 0; i < order.size(); i++) {
            int way = link[order.get(i)];
            if (way != NONE && --waiting[network.target(way)] == 0) {
                order.add(network.target(way));
            }
        }
        IntStream.range(0, link.length)
                .filter(node -> waiting[node] > 0)
                .findFirst()
                .ifPresent(node -> {
                    throw cycle(network, link, node);
                });
        return new Forest(network, link, order.toArray());
    }

    /** Finds the tree of least total service time to a root. Ties go to the next node whose id sorts first. */
    static Forest towards(Network network, int root) {
        double[] time = new double[network.linkCount()];
        Arrays.fill(time, Double.POSITIVE_INFINITY);
        int[] usable = usableLinks(network);
        for (int way : usable) {
            time[way] = 1 / network.value(NodeProperty.SERVICE_RATE, network.target(way));
        }
        Distances distances = new Distances(new Topology(network, false));
        distances.search(root, time);
        int count = distances.reached();
        int[] order = IntStream.range(0, count)
                .map(i -> distances.nearest(count - 1 - i))
                .toArray();
        int[] place = noLinks(network);
        IntStream.range(0, count).forEach(i -> place[order[i]] = i);
        int[] link = noLinks(network);
        for (int way : usable) {
            int from = network.source(way);
            int to = network.target(way);
            // Only towards the root's end of the order, or nodes that take no time could form a loop.
            if (place[to] > place[from]
                    && distances.distance(to) + time[way] <= distances.distance(from) * (1 + SAME_TIME)
                    && (link[from] == NONE
                            || network.nodeId(to).compareTo(network.nodeId(network.target(link[from]))) < 0)) {
                link[from] = way;
            }
        }
        return new Forest(network, link, order);
    }

    private static int[] noLinks(Network network) {
        int[] link = new int[network.nodeCount()];
        Arrays.fill(link, NONE);
        return link;
    }

    private static int[] usableLinks(Network network) {
        return IntStream.range(0, network.linkCount())
                .filter(link ->
                        network.value(LinkProperty.WEIGHT, link) > 0 && network.value(LinkProperty.CAPACITY, link) > 0)
                .toArray();
    }

    private static String undirected(Network network, int link) {
        return network.opposite(link) >= 0 && network.opposite(link) != link
                ? " An undirected edge leads both ways."
                : "";
    }

    private static InputException cycle(Network network, int[] link, int start) {
        IntList nodes = new IntList();
        int node = start;
        do {
            nodes.add(node);
            node = network.target(link[node]);
        } while (node != start);
        return new InputException("The graph is no tree: it has a cycle through "
                + Words.some(nodes.toArray(), network::describeNode) + "." + undirected(network, link[start]) + CURE);
    }
}
