package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;

/** Writes seeded networks as {@code edges.csv} and {@code nodes.csv}. Each link has a weight and a delay. */
final class Graphs {
    private final Random random = new Random(1);
    private final StringBuilder edges = new StringBuilder("source,target,weight,delay\n");
    private final int nodes;
    private final double orders;

    /** Starts a network whose weights are spread evenly over so many orders of magnitude. */
    Graphs(int nodes, double orders) {
        this.nodes = nodes;
        this.orders = orders;
    }

    /** A mesh with sides of these lengths; one side makes a chain. */
    Graphs mesh(int... sides) {
        int stride = 1;
        for (int side : sides) {
            for (int node = 0; node < nodes; node++) {
                if (node / stride % side < side - 1) {
                    bothWays(node, node + stride);
                }
            }
            stride *= side;
        }
        return this;
    }

    Graphs ring() {
        for (int node = 0; node < nodes; node++) {
            link(node, (node + 1) % nodes, weight());
        }
        return this;
    }

    /** Each node joins three earlier ones, the earliest most often. */
    Graphs hubs() {
        for (int pick = 3; pick < 3 * nodes; pick++) {
            int node = pick / 3;
            bothWays(node, (int) (node * Math.pow(random.nextDouble(), 2)));
        }
        return this;
    }

    /** Each node sends to one of the so many before it, so that the tree is deep. */
    Graphs tree(int reach) {
        for (int node = 1; node < nodes; node++) {
            link(node, node - 1 - random.nextInt(Math.min(node, reach)), 1);
        }
        return this;
    }

    /** Writes a free walk with one exit, at node 0. */
    Path withExit(double chance, Path folder) throws IOException {
        return write("id,exit", node -> node == 0 ? Double.toString(chance) : "0", folder);
    }

    /** Writes unequal sources that together load each server to at most 0.8. */
    Path withServers(Path folder) throws IOException {
        return write("id,arrival,service_rate", node -> (0.5 + random.nextDouble()) + "," + 1.25 * nodes, folder);
    }

    private Path write(String header, IntFunction<String> cells, Path folder) throws IOException {
        StringBuilder table = new StringBuilder(header).append('\n');
        for (int node = 0; node < nodes; node++) {
            table.append(node).append(',').append(cells.apply(node)).append('\n');
        }
        Files.writeString(folder.resolve("nodes.csv"), table);
        Files.writeString(folder.resolve("edges.csv"), edges);
        return folder;
    }

    private void bothWays(int one, int other) {
        long weight = weight();
        link(one, other, weight);
        link(other, one, weight);
    }

    private long weight() {
        return Math.round(Math.pow(10, orders * random.nextDouble()));
    }

    private void link(int from, int to, long weight) {
        edges.append(from).append(',').append(to).append(',').append(weight).append(',');
        edges.append(1 + random.nextInt(20)).append('\n');
    }

    /** Writes so many demands between random pairs of the nodes 0 to nodes - 1. */
    static void demands(int count, int nodes, Path file) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("source,target,rate\n");
        random.ints(0, nodes * (nodes - 1)).distinct().limit(count).forEach(pair -> {
            int source = pair % nodes;
            table.append(source + "," + (source + 1 + pair / nodes) % nodes + "," + (1 + random.nextInt(9)) + "\n");
        });
        Files.writeString(file, table);
    }
}
