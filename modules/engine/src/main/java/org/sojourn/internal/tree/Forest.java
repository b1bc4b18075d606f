package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.internal.sample.EventQueue;
import org.sojourn.internal.topology.Adjacency;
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
        this.parent = Arrays.stream(link).map(own -> own == NONE ? NONE : network.target(own)).toArray();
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
        IntStream.range(0, link.length).filter(node -> waiting[node] > 0).findFirst().ifPresent(node -> {
            throw cycle(network, link, node);
        });
        return new Forest(network, link, order.toArray());
    }

    /** Finds the tree of least total service time to a root. Ties go to the next node whose id sorts first. */
    static Forest towards(Network network, int root) {
        int[] usable = usableLinks(network);
        Adjacency incoming = new Adjacency(network.nodeCount(), usable.length, i -> network.target(usable[i]));
        int[] link = noLinks(network);
        double[] time = new double[link.length];
        Arrays.fill(time, Double.POSITIVE_INFINITY);
        time[root] = 0;
        boolean[] settled = new boolean[link.length];
        IntList nearestFirst = new IntList();
        EventQueue nearest = new EventQueue();
        nearest.add(0, root);
        while (nearest.size() > 0) {
            int node = nearest.first();
            nearest.removeFirst();
            if (settled[node]) {
                continue;
            }
            settled[node] = true;
            nearestFirst.add(node);
            double through = time[node] + 1 / network.value(NodeProperty.SERVICE_RATE, node);
            for (int i = incoming.first(node); i < incoming.end(node); i++) {
                int way = usable[incoming.link(i)];
                int from = network.source(way);
                if (settled[from]) {
                    continue;
                }
                if (link[from] == NONE || through < time[from] * (1 - SAME_TIME)) {
                    time[from] = through;
                    link[from] = way;
                    nearest.add(through, from);
                } else if (through <= time[from] * (1 + SAME_TIME)
                        && network.nodeId(node).compareTo(network.nodeId(network.target(link[from]))) < 0) {
                    link[from] = way;
                }
            }
        }
        int count = nearestFirst.size();
        return new Forest(
                network, link, IntStream.range(0, count).map(i -> nearestFirst.get(count - 1 - i)).toArray());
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
        return network.opposite(link) >= 0 && network.opposite(link) != link ? " An undirected edge leads both ways." : "";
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
