package org.sojourn.formats.internal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Places a connected part by its hop distances to a few pivots, in linear time (Brandes and Pich 2006). */
final class PivotScaling {
    private static final int PIVOTS = 16;
    private static final int POWER_STEPS = 200;

    private final Neighbours neighbours;
    private final int[] hops;

    PivotScaling(Neighbours neighbours) {
        this.neighbours = neighbours;
        hops = neighbours.unreached();
    }

    /** Sets the positions of a part's nodes, so that a link is about as long as the spacing. */
    void place(int[] part, double[] x, double[] y, double spacing) {
        double[][] rows = centredSquaredDistances(part);
        double[][] gram = new double[rows.length][rows.length];
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < rows.length; b++) {
                gram[a][b] = dot(rows[a], rows[b]);
            }
        }
        for (double[] axis : List.of(x, y)) {
            double[] direction = removeLeadingDirection(gram);
            for (int i = 0; i < part.length; i++) {
                axis[part[i]] = 0;
                for (int pivot = 0; pivot < rows.length; pivot++) {
                    axis[part[i]] += direction[pivot] * rows[pivot][i];
                }
            }
        }
        double length = 0;
        long links = 0;
        for (int node : part) {
            for (int i = 0; i < neighbours.degree(node); i++, links++) {
                length += Math.hypot(x[node] - x[neighbours.get(node, i)], y[node] - y[neighbours.get(node, i)]);
            }
        }
        // A small world is a few links across, and needs more room than that for its nodes.
        double radius = Math.sqrt(Arrays.stream(part)
                .mapToDouble(node -> x[node] * x[node] + y[node] * y[node])
                .average()
                .orElse(0));
        double factor = length > 0 ? spacing * Math.max(links / length, 0.3 * Math.sqrt(part.length) / radius) : 0;
        for (int node : part) {
            x[node] *= factor;
            y[node] *= factor;
        }
    }

    private double[][] centredSquaredDistances(int[] part) {
        double[][] rows = new double[Math.min(PIVOTS, part.length)][part.length];
        int[] nearest = new int[part.length];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int pivot = 0;
        for (double[] row : rows) {
            neighbours.spread(new int[] {part[pivot]}, hops);
            for (int i = 0; i < part.length; i++) {
                row[i] = (double) hops[part[i]] * hops[part[i]];
                nearest[i] = Math.min(nearest[i], hops[part[i]]);
                hops[part[i]] = -1;
            }
            double mean = Arrays.stream(row).average().orElse(0);
            for (int i = 0; i < part.length; i++) {
                row[i] -= mean;
                pivot = nearest[i] > nearest[pivot] ? i : pivot;
            }
        }
        for (int i = 0; i < part.length; i++) {
            double sum = 0;
            for (double[] row : rows) {
                sum += row[i];
            }
            for (double[] row : rows) {
                row[i] -= sum / rows.length;
            }
        }
        return rows;
    }

    /** Returns the leading eigenvector, scaled as classical scaling would its axis, and takes it out of the matrix. */
    private static double[] removeLeadingDirection(double[][] gram) {
        double[] vector = new SplittableRandom(gram.length).doubles(gram.length).toArray();
        double value = 1;
        for (int step = 0; step < Math.min(POWER_STEPS, gram.length * gram.length) && value > 0; step++) {
            double[] product =
                    Arrays.stream(gram).mapToDouble(row -> dot(row, vector)).toArray();
            double norm = Math.sqrt(dot(product, product));
            Arrays.setAll(vector, i -> norm > 0 ? product[i] / norm : 0);
            value = norm;
        }
        for (int a = 0; a < gram.length; a++) {
            for (int b = 0; b < gram.length; b++) {
                gram[a][b] -= value * vector[a] * vector[b];
            }
        }
        double shrink = value > 0 ? Math.pow(value, -0.25) : 0;
        return Arrays.stream(vector).map(entry -> entry * shrink).toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
