package org.sojourn.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.sojourn.model.Progress;

/** Builds walks from weights, and supplies named ones. */
final class Walks {
    private final List<List<double[]>> arcs = new ArrayList<>();
    private final double[] exit;

    Walks(int size) {
        exit = new double[size];
        for (int state = 0; state < size; state++) {
            arcs.add(new ArrayList<>());
        }
    }

    Walks arc(int from, int to, double weight) {
        arcs.get(from).add(new double[] {to, weight});
        return this;
    }

    Walks edge(int one, int other, double weight) {
        return arc(one, other, weight).arc(other, one, weight);
    }

    Walks exit(int state, double chance) {
        exit[state] = chance;
        return this;
    }

    Walks exitEverywhere(double chance) {
        Arrays.fill(exit, chance);
        return this;
    }

    /** The sum of a state's weights. */
    double strength(int state) {
        return arcs.get(state).stream().mapToDouble(arc -> arc[1]).sum();
    }

    /** A state without weight ends the walk. The arrays are longer than needed, as callers' may be. */
    WalkMatrix matrix() {
        int size = exit.length;
        int[] firstArc = new int[size + 3];
        int[] head = new int[arcs.stream().mapToInt(List::size).sum() + 2];
        double[] probability = new double[head.length];
        double[] leak = new double[size + 1];
        int next = 0;
        for (int state = 0; state < size; state++) {
            double strength = strength(state);
            leak[state] = strength > 0 ? exit[state] : 1;
            for (double[] arc : arcs.get(state)) {
                head[next] = (int) arc[0];
                probability[next++] = strength > 0 ? (1 - exit[state]) * arc[1] / strength : 0;
            }
            firstArc[state + 1] = next;
        }
        return new WalkMatrix(size, firstArc, head, probability, leak);
    }

    /** The one component of a strongly connected walk. */
    Component component() {
        WalkMatrix matrix = matrix();
        return new Component(matrix, new Components(matrix, Progress.NONE), 0);
    }

    /** Any small walk: with traps, dead ends, parallel arcs, self-loops and arcs of weight 0. */
    static Walks arbitrary(Random random, int size, DoubleSupplier weights) {
        Walks walks = new Walks(size);
        int arcs = random.nextInt(4 * size + 1);
        for (int arc = 0; arc < arcs; arc++) {
            walks.arc(random.nextInt(size), random.nextInt(size), random.nextInt(10) == 0 ? 0 : weights.getAsDouble());
        }
        for (int exits = random.nextInt(4); exits > 0; exits--) {
            walks.exit(random.nextInt(size), random.nextBoolean() ? 1 : 0.01 + 0.9 * random.nextDouble());
        }
        return walks;
    }

    /** An undirected mesh whose sides have these lengths; one side makes a chain. */
    static Walks mesh(DoubleSupplier weights, int... sides) {
        int size = Arrays.stream(sides).reduce(1, (a, b) -> a * b);
        Walks walks = new Walks(size);
        int stride = 1;
        for (int side : sides) {
            for (int state = 0; state < size; state++) {
                if (state / stride % side < side - 1) {
                    walks.edge(state, state + stride, weights.getAsDouble());
                }
            }
            stride *= side;
        }
        return walks;
    }

    /** An undirected graph in which each state picks three earlier ones, the earliest most often. */
    static Walks hubs(Random random, int size, DoubleSupplier weights) {
        Walks walks = new Walks(size);
        for (int pick = 3; pick < 3 * size; pick++) {
            int state = pick / 3;
            walks.edge(state, (int) (state * Math.pow(random.nextDouble(), 2)), weights.getAsDouble());
        }
        return walks;
    }

    /** A one-way ring with three random arcs more from each state. */
    static Walks web(Random random, int size, DoubleSupplier weights) {
        Walks walks = new Walks(size);
        for (int state = 0; state < size; state++) {
            walks.arc(state, (state + 1) % size, weights.getAsDouble());
            for (int pick = 0; pick < 3; pick++) {
                walks.arc(state, random.nextInt(size), weights.getAsDouble());
            }
        }
        return walks;
    }

    /** Weights spread evenly over so many orders of magnitude. */
    static DoubleSupplier spread(Random random, double orders) {
        return () -> Math.pow(10, orders * random.nextDouble());
    }

    static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    static double[] unit(int size, int state) {
        double[] unit = new double[size];
        unit[state] = 1;
        return unit;
    }
}
