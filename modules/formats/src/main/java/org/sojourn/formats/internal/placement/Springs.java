package org.sojourn.formats.internal.placement;

import java.util.Arrays;

/** Draws nodes towards their neighbours, and pushes apart those that crowd each other. */
final class Springs {
    private static final int MOST_ROUNDS = 100;
    /** Moves in all, so that a large graph gets fewer rounds and no more time. */
    private static final int MOVES = 200_000;

    private static final int MOST_PUSHERS_PER_CELL = 6;

    private final Neighbours neighbours;
    private final double[] x;
    private final double[] y;
    private final double spacing;
    /** A hash table of squares as wide as the spacing, each holding a few of its nodes. */
    private final int[] cells;

    private final int[] counts;

    private Springs(Neighbours neighbours, int nodeCount, double[] x, double[] y, double spacing) {
        this.neighbours = neighbours;
        this.x = x;
        this.y = y;
        this.spacing = spacing;
        counts = new int[2 * nodeCount + 61];
        cells = new int[counts.length * MOST_PUSHERS_PER_CELL];
    }

    /** Moves some of a set of nodes, which holds all their neighbours. */
    static void relax(Neighbours neighbours, int[] nodes, int[] movable, double[] x, double[] y, double spacing) {
        Springs springs = new Springs(neighbours, nodes.length, x, y, spacing);
        int rounds = movable.length == 0 ? 0 : Math.min(MOST_ROUNDS, MOVES / neighbours.nodeCount());
        for (int round = 0; round < rounds; round++) {
            springs.sortIntoCells(nodes);
            for (int node : movable) {
                springs.pull(node);
                springs.push(node);
            }
        }
    }

    private void sortIntoCells(int[] nodes) {
        Arrays.fill(counts, 0);
        for (int node : nodes) {
            int cell = cell(node, 0, 0);
            if (counts[cell] < MOST_PUSHERS_PER_CELL) {
                cells[cell * MOST_PUSHERS_PER_CELL + counts[cell]++] = node;
            }
        }
    }

    private int cell(int node, int right, int up) {
        long column = (long) Math.floor(x[node] / spacing) + right;
        long row = (long) Math.floor(y[node] / spacing) + up;
        return Math.floorMod(column * 92_821 + row, counts.length);
    }

    /** Goes half way to the mean of the points that are one spacing from each neighbour. */
    private void pull(int node) {
        double right = 0;
        double up = 0;
        int degree = neighbours.degree(node);
        for (int i = 0; i < degree; i++) {
            int other = neighbours.get(node, i);
            double distance = distance(node, other);
            double slack = distance > 0 ? (1 - spacing / distance) / (2 * degree) : 0;
            right += (x[other] - x[node]) * slack;
            up += (y[other] - y[node]) * slack;
        }
        x[node] += right;
        y[node] += up;
    }

    private void push(int node) {
        for (int square = 0; square < 9; square++) {
            int cell = cell(node, square % 3 - 1, square / 3 - 1);
            for (int i = 0; i < counts[cell]; i++) {
                int other = cells[cell * MOST_PUSHERS_PER_CELL + i];
                double distance = distance(node, other);
                if (distance > 0 && distance < spacing) {
                    double force = (spacing / distance - 1) / 3;
                    x[node] += (x[node] - x[other]) * force;
                    y[node] += (y[node] - y[other]) * force;
                }
            }
        }
    }

    private double distance(int one, int other) {
        double right = x[one] - x[other];
        double up = y[one] - y[other];
        return Math.sqrt(right * right + up * up);
    }
}
