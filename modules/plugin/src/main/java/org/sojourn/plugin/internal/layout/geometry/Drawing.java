package org.sojourn.plugin.internal.layout.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Nodes in the plane. Layouts change the positions in place, and never those of fixed nodes. */
public final class Drawing {
    final double[] x;
    final double[] y;
    final boolean[] fixed;

    /** Puts every node at the origin, free to move. */
    public Drawing(int nodes) {
        x = new double[nodes];
        y = new double[nodes];
        fixed = new boolean[nodes];
    }

    public void put(int node, double atX, double atY, boolean isFixed) {
        boolean finite = Double.isFinite(atX + atY);
        x[node] = finite ? atX : 0;
        y[node] = finite ? atY : 0;
        fixed[node] = isFixed;
    }

    /** Moves a node, unless it is fixed. */
    public void move(int node, double toX, double toY) {
        if (!fixed[node]) {
            x[node] = toX;
            y[node] = toY;
        }
    }

    public int size() {
        return x.length;
    }

    public double x(int node) {
        return x[node];
    }

    public double y(int node) {
        return y[node];
    }

    public double distance(int one, int other) {
        double dx = x[one] - x[other];
        double dy = y[one] - y[other];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Returns a width that gives this many nodes room at Gephi's usual node size. */
    double comfortableWidth() {
        return Math.max(1000, 60 * Math.sqrt(size()));
    }

    /** Returns the longer side of the box around the nodes. */
    double extent() {
        return Math.max(range(x), range(y));
    }

    /** Returns the sum of the nodes' distances from their centre. */
    double spread() {
        double[] centre = centre(IntStream.range(0, size()).toArray());
        return IntStream.range(0, size())
                .mapToDouble(node -> Math.hypot(x[node] - centre[0], y[node] - centre[1]))
                .sum();
    }

    /** Returns a copy of some nodes, numbered in the order given. */
    Drawing select(int[] nodes) {
        Drawing part = new Drawing(nodes.length);
        for (int i = 0; i < nodes.length; i++) {
            part.put(i, x[nodes[i]], y[nodes[i]], fixed[nodes[i]]);
        }
        return part;
    }

    void scale(double factor) {
        for (int node = 0; node < size(); node++) {
            move(node, x[node] * factor, y[node] * factor);
        }
    }

    /** Turns, mirrors and shifts all nodes so that some come nearest to their places in a model (Procrustes). */
    void alignTo(Drawing model, int[] guides) {
        double[] from = centre(guides);
        double[] to = model.centre(guides);
        double xx = 0;
        double xy = 0;
        double yx = 0;
        double yy = 0;
        for (int node : guides) {
            xx += (x[node] - from[0]) * (model.x[node] - to[0]);
            xy += (x[node] - from[0]) * (model.y[node] - to[1]);
            yx += (y[node] - from[1]) * (model.x[node] - to[0]);
            yy += (y[node] - from[1]) * (model.y[node] - to[1]);
        }
        int mirror = xx * yy < xy * yx ? -1 : 1;
        double angle = Math.atan2(xy - mirror * yx, xx + mirror * yy);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int node = 0; node < size(); node++) {
            double dx = x[node] - from[0];
            double dy = mirror * (y[node] - from[1]);
            move(node, to[0] + cos * dx - sin * dy, to[1] + sin * dx + cos * dy);
        }
    }

    private double[] centre(int[] nodes) {
        return new double[] {
            Arrays.stream(nodes).mapToDouble(this::x).average().orElse(0),
            Arrays.stream(nodes).mapToDouble(this::y).average().orElse(0)
        };
    }

    private static double range(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }
}
