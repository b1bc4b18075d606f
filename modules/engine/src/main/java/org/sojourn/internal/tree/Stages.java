package org.sojourn.internal.tree;

import java.util.Arrays;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;

/**
 * A forest's queues with their traffic, in packets per millisecond. A node without a service rate passes packets on
 * at once. An overloaded node is always busy, so downstream it is one periodic stream, whatever feeds it.
 */
final class Stages {
    private static final double SAME_RATE = 1e-12;

    final Forest forest;
    final int nodes;
    /** The time of one service: 0 where there is no queue. */
    final double[] service;
    /** The rate of each node's own source. */
    final double[] own;
    /** The rate that reaches each node. */
    final double[] rate;
    /** The sources whose packets reach each node through no overloaded one. */
    final int[] sources;
    /** The overloaded nodes that feed each node in that way, and their total rate. */
    final int[] streams;

    final double[] streamRate;
    /** For each node, the first node with a queue downstream. */
    final int[] nextQueue;

    private final double[] slowestUpstream;
    private final Adjacency feeders;

    Stages(Network network, Forest forest, double scale) {
        this.forest = forest;
        this.nodes = network.nodeCount();
        this.service = Arrays.stream(network.values(NodeProperty.SERVICE_RATE))
                .map(perSecond -> 1000 / perSecond)
                .toArray();
        this.own = new double[nodes];
        Arrays.setAll(own, node -> scale / 1000 * network.value(NodeProperty.ARRIVAL, node));
        this.rate = own.clone();
        this.sources = Arrays.stream(own).mapToInt(sent -> sent > 0 ? 1 : 0).toArray();
        this.streams = new int[nodes];
        this.streamRate = new double[nodes];
        this.slowestUpstream = new double[nodes];
        this.nextQueue = new int[nodes];
        Arrays.fill(nextQueue, Forest.NONE);
        for (int node : forest.order) {
            passOn(node, forest.parent[node]);
        }
        for (int i = forest.order.length - 1; i >= 0; i--) {
            int parent = forest.parent[forest.order[i]];
            nextQueue[forest.order[i]] = parent == Forest.NONE || service[parent] > 0 ? parent : nextQueue[parent];
        }
        this.feeders = new Adjacency(
                nodes + 1, nodes, node -> nextQueue[node] == Forest.NONE || rate[node] == 0 ? nodes : nextQueue[node]);
    }

    private void passOn(int node, int parent) {
        if (parent == Forest.NONE || rate[node] == 0) {
            return;
        }
        boolean overloaded = isOverloaded(node);
        rate[parent] += served(node);
        sources[parent] += overloaded ? 0 : sources[node];
        streams[parent] += overloaded ? 1 : streams[node];
        streamRate[parent] += overloaded ? served(node) : streamRate[node];
        slowestUpstream[parent] = Math.max(slowestUpstream[parent], Math.max(service[node], slowestUpstream[node]));
    }

    double load(int node) {
        return rate[node] * service[node];
    }

    /** Returns the largest load if every node passed on all that reaches it. */
    double largestDemandLoad() {
        double[] offered = own.clone();
        double largest = 0;
        for (int node : forest.order) {
            largest = Math.max(largest, offered[node] * service[node]);
            if (forest.parent[node] != Forest.NONE) {
                offered[forest.parent[node]] += offered[node];
            }
        }
        return largest;
    }

    boolean isOverloaded(int node) {
        return Wait.overloads(load(node));
    }

    /** Returns the rate that leaves a node. */
    double served(int node) {
        return isOverloaded(node) ? Math.min(rate[node], 1 / service[node]) : rate[node];
    }

    /** Returns whether a node is a stable queue that some packets reach. */
    boolean isBusy(int node) {
        return load(node) > 0 && !isOverloaded(node);
    }

    /** Returns whether nothing upstream is slower, so that by Theorem 1 only the sources shape the departures. */
    boolean isBottleneck(int node) {
        return slowestUpstream[node] <= service[node] * (1 + SAME_RATE);
    }

    boolean hasSameRate(int node, int other) {
        return Math.abs(service[node] - service[other]) <= SAME_RATE * service[node];
    }

    /** Returns the nodes with traffic whose next queue is this one: queues, and nodes that only add a source. */
    int[] feeders(int node) {
        return feeders.of(node).toArray();
    }

    /** Adds each node's value into those of the nodes downstream, as far as the first overloaded one. */
    void accumulate(double[] values) {
        for (int node : forest.order) {
            if (forest.parent[node] != Forest.NONE && !isOverloaded(node)) {
                values[forest.parent[node]] += values[node];
            }
        }
    }
}
