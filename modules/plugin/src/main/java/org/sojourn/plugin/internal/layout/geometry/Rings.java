package org.sojourn.plugin.internal.layout.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.routing.Distances;
import org.sojourn.internal.topology.Adjacency;

/** Draws each node at a given distance from a centre, and gives each branch of the network a wedge of its own. */
public final class Rings {
    /** Where nodes with no radius go, as multiples of the largest radius. */
    private static final double CONNECTED_RIM = 1.2;

    private static final double DETACHED_RIM = 1.35;

    private final Drawing drawing;
    private final double originX;
    private final double originY;

    private Rings(Drawing drawing, int centre) {
        this.drawing = drawing;
        originX = drawing.x[centre];
        originY = drawing.y[centre];
    }

    /** Moves the free nodes around the centre, which stays. A radius is NaN where it is unknown or unbounded. */
    public static void arrange(Drawing drawing, Spans spans, int centre, double[] radii, double zoom) {
        double outermost = zoom * drawing.comfortableWidth() / 2;
        double largest = IntStream.range(0, radii.length)
                .filter(node -> node != centre && Double.isFinite(radii[node]))
                .mapToDouble(node -> radii[node])
                .max()
                .orElse(0);
        Rings rings = new Rings(drawing, centre);
        List<Integer> detached = new ArrayList<>();
        for (Part part : spans.parts()) {
            int root = IntStream.range(0, part.size())
                    .filter(node -> part.members[node] == centre)
                    .findFirst()
                    .orElse(-1);
            if (root < 0) {
                Arrays.stream(part.members).forEach(detached::add);
                continue;
            }
            double[] angles = rings.angles(part, root);
            for (int node = 0; node < angles.length; node++) {
                double radius = node == root ? 0 : radii[part.members[node]];
                double share = Double.isFinite(radius) ? radius / Math.max(largest, Double.MIN_NORMAL) : CONNECTED_RIM;
                rings.put(part.members[node], share * outermost, angles[node]);
            }
        }
        for (int i = 0; i < detached.size(); i++) {
            rings.put(detached.get(i), DETACHED_RIM * outermost, 2 * Math.PI * i / detached.size());
        }
    }

    private void put(int node, double radius, double angle) {
        drawing.move(node, originX + radius * Math.cos(angle), originY + radius * Math.sin(angle));
    }

    /** Divides the circle among the branches of the shortest-path tree, by their leaves, in their present order. */
    private double[] angles(Part part, int root) {
        int size = part.size();
        Distances paths = part.pathsTo(root);
        int[] parent = new int[size];
        int[] leaves = new int[size];
        parent[root] = size;
        for (int rank = size - 1; rank > 0; rank--) {
            int node = paths.nearest(rank);
            parent[node] = part.topology.target(paths.nextLink(node));
            leaves[node] = Math.max(1, leaves[node]);
            leaves[parent[node]] += leaves[node];
        }
        Adjacency children = new Adjacency(size + 1, size, node -> parent[node]);
        double perLeaf = 2 * Math.PI / Math.max(1, leaves[root]);
        double[] angles = new double[size];
        for (int rank = 0; rank < size; rank++) {
            int node = paths.nearest(rank);
            double facing = node == root ? 0 : bearing(part.members[node]);
            List<Integer> branches = new ArrayList<>();
            children.of(node).forEach(branches::add);
            branches.sort(Comparator.comparingDouble(
                    child -> Math.IEEEremainder(bearing(part.members[child]) - facing, 2 * Math.PI)));
            double edge = angles[node] - perLeaf * leaves[node] / 2;
            for (int child : branches) {
                angles[child] = edge + perLeaf * leaves[child] / 2;
                edge += perLeaf * leaves[child];
            }
        }
        return angles;
    }

    private double bearing(int node) {
        return Math.atan2(drawing.y[node] - originY, drawing.x[node] - originX);
    }
}
