package org.sojourn.formats.internal.placement;

import java.util.Arrays;

/** The bounds of some nodes; a point at the origin if there are none. */
final class Box {
    final double left;
    final double top;
    final double width;
    final double height;

    Box(int[] nodes, double[] x, double[] y) {
        left = Arrays.stream(nodes).mapToDouble(node -> x[node]).min().orElse(0);
        top = Arrays.stream(nodes).mapToDouble(node -> y[node]).max().orElse(0);
        width = Arrays.stream(nodes).mapToDouble(node -> x[node]).max().orElse(0) - left;
        height = top - Arrays.stream(nodes).mapToDouble(node -> y[node]).min().orElse(0);
    }

    double size() {
        return Math.max(width, height);
    }
}
