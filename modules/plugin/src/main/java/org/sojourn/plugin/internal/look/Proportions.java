package org.sojourn.plugin.internal.look;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.sojourn.report.internal.look.Naming;

/** Sizes in the graph's own units that read well when the whole graph fills the window. */
public final class Proportions {
    /** The side of a typical graph window, in pixels. */
    private static final double WINDOW = 700;

    private final int nodeCount;
    private final Rectangle2D bounds;
    private final double pixel;
    private final double radius;
    private final boolean equalWeights;

    Proportions(Graph graph) {
        nodeCount = graph.getNodeCount();
        bounds = boundsOf(graph);
        double width = bounds.getWidth();
        double height = bounds.getHeight();
        double extent = Math.max(width, height * 1.2);
        pixel = extent > 0 && Double.isFinite(extent) ? extent / WINDOW : 1;
        double area = Math.max(width * height / (pixel * pixel), WINDOW * WINDOW / 4);
        radius = pixel * Math.max(1.5, Math.min(14, 0.13 * Math.sqrt(area / Math.max(1, nodeCount))));
        equalWeights = Arrays.stream(graph.getEdges().toArray())
                        .mapToDouble(edge -> edge.getWeight(graph.getView()))
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    /** Returns the rectangle that holds the centres of a graph's nodes. */
    public static Rectangle2D boundsOf(Graph graph) {
        Node[] nodes = graph.getNodes().toArray();
        Rectangle2D bounds =
                nodes.length == 0 ? new Rectangle2D.Double() : new Rectangle2D.Double(nodes[0].x(), nodes[0].y(), 0, 0);
        Arrays.stream(nodes).forEach(node -> bounds.add(node.x(), node.y()));
        return bounds;
    }

    Rectangle2D bounds() {
        return bounds.getBounds2D();
    }

    boolean hasRoomForAllNames() {
        return nodeCount <= Naming.ALL_UP_TO;
    }

    /** Returns the size of a node whose prominence is from 0 to 1. Nodes are larger where they alone tell the story. */
    float nodeSize(double prominence, boolean alone) {
        return (float) (radius * (alone ? 0.6 + 1.3 * prominence : 0.5 + 0.6 * prominence));
    }

    /** Returns the size of a node that is pointed out. */
    float litNodeSize() {
        return (float) Math.max(0.7 * radius, 6 * pixel);
    }

    double edgeWidth() {
        return Math.max(0.33 * radius, Math.min(radius * 0.7, 1.8 * pixel));
    }

    /** Returns the width of the heaviest edge, where weights differ. */
    double widestEdge() {
        return Math.min(3.5 * edgeWidth(), 10 * pixel);
    }

    double labelHeight() {
        return 11 * pixel;
    }

    boolean hasEqualWeights() {
        return equalWeights;
    }

    /** Chooses nodes whose labels leave each other room, those with the strongest claim first. */
    BitSet named(List<Node> nodes, double[] claims) {
        BitSet named = new BitSet();
        List<Rectangle2D> taken = new ArrayList<>();
        IntFunction<Point2D> places =
                row -> new Point2D.Float(nodes.get(row).x(), nodes.get(row).y());
        for (int row : Naming.chosen(claims, places, WINDOW * pixel / 9)) {
            Node node = nodes.get(row);
            double width = (Objects.toString(node.getLabel(), "").length() + 1) * 0.7 * labelHeight();
            double height = 1.25 * labelHeight();
            Rectangle2D place = new Rectangle2D.Double(node.x() - width / 2, node.y() - height / 2, width, height);
            if (taken.stream().noneMatch(place::intersects)) {
                taken.add(place);
                named.set(row);
            }
        }
        return named;
    }
}
