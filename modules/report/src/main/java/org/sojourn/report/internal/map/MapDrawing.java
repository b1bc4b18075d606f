package org.sojourn.report.internal.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.model.Network;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.look.Coloring;
import org.sojourn.report.internal.look.Mark;
import org.sojourn.report.internal.look.Naming;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Labels;

/** Draws links, nodes and as many names as fit. Where traffic runs both ways, each direction gets half the line. */
final class MapDrawing {
    private static final int BORDER = 26;
    private static final double PARALLEL_GAP = 3;

    private final Network network;
    private final Coloring coloring;
    private final Pen pen;
    private final Rectangle2D frame;
    private final Point2D[] points;

    /** The radius of the largest node, which shrinks as the map fills. */
    private final double unit;

    MapDrawing(Network network, Coloring coloring, double[][] positions, Pen pen, int width, int height) {
        this.network = network;
        this.coloring = coloring;
        this.pen = pen;
        this.frame = new Rectangle2D.Double(0, 0, width, height);
        this.points = fitted(positions, width, height);
        this.unit = Math.max(2.2, Math.min(11, 0.09 * Math.sqrt((double) width * height / network.nodeCount())));
    }

    private static Point2D[] fitted(double[][] positions, int width, int height) {
        if (positions.length == 0) {
            return new Point2D[0];
        }
        Rectangle2D bounds = new Rectangle2D.Double(positions[0][0], positions[0][1], 0, 0);
        Arrays.stream(positions).forEach(position -> bounds.add(position[0], position[1]));
        double fit = Math.min((width - 4.0 * BORDER) / bounds.getWidth(), (height - 2.0 * BORDER) / bounds.getHeight());
        double zoom = Double.isFinite(fit) ? fit : 1;
        return Arrays.stream(positions)
                .map(position -> new Point2D.Double(
                        width / 2.0 + zoom * (position[0] - bounds.getCenterX()),
                        height / 2.0 - zoom * (position[1] - bounds.getCenterY())))
                .toArray(Point2D[]::new);
    }

    /** Returns whether a part of the frame stays empty, with room for names around it. */
    boolean keepsClearOf(Rectangle area) {
        Rectangle padded = new Rectangle(area);
        padded.grow(3 * BORDER, BORDER);
        return Arrays.stream(points).noneMatch(padded::contains) && linksCovered(padded) == 0;
    }

    void draw() {
        drawLinks();
        int[] largestFirst = Cells.largest(points.length, coloring::size, points.length);
        for (int node : largestFirst) {
            Color color = coloring.nodes().color(node, pen.theme().paper());
            Point2D at = points[node];
            pen.disc(
                    at.getX(),
                    at.getY(),
                    radius(node),
                    Theme.blend(color, pen.theme().ink(), 0.55));
            pen.disc(at.getX(), at.getY(), radius(node) - Math.min(1, unit / 6), color);
        }
        drawNames();
    }

    private double radius(int node) {
        return unit * (0.4 + 0.6 * coloring.size(node));
    }

    private long ends(int from, int to) {
        return (long) from * network.nodeCount() + to;
    }

    private void drawLinks() {
        Map<Long, Integer> counts = new HashMap<>();
        int[] lanes = new int[network.linkCount()];
        for (int link = 0; link < lanes.length; link++) {
            lanes[link] = counts.merge(ends(network.source(link), network.target(link)), 1, Integer::sum) - 1;
        }
        for (int link : Cells.largest(lanes.length, k -> -coloring.links().prominence(k), lanes.length)) {
            int from = network.source(link);
            int to = network.target(link);
            int back = counts.getOrDefault(ends(to, from), 0);
            int laneCount = Math.max(back, counts.getOrDefault(ends(from, to), 1));
            double offset = (lanes[link] - (laneCount - 1) / 2.0) * (from < to ? 1 : -1);
            drawLink(
                    link,
                    offset * Math.min(PARALLEL_GAP * unit / 5, 3 * unit / laneCount),
                    lanes[link] < back && (coloring.links().hasScale() || network.opposite(link) >= 0));
        }
    }

    private void drawLink(int link, double offset, boolean half) {
        Point2D from = points[network.source(link)];
        Point2D to = points[network.target(link)];
        Color color = coloring.links().color(link, pen.theme().paper());
        double prominence = coloring.links().prominence(link);
        double thickness = unit * (0.2 + 0.45 * prominence * prominence) + 0.4;
        if (network.source(link) == network.target(link)) {
            double size = 2 * radius(network.source(link)) + unit;
            pen.stroke(new Ellipse2D.Double(from.getX(), from.getY() - size, size, size), thickness, color);
            return;
        }
        double length = from.distance(to);
        if (length == 0) {
            return;
        }
        AffineTransform along = AffineTransform.getTranslateInstance(from.getX(), from.getY());
        along.rotate(to.getX() - from.getX(), to.getY() - from.getY());
        along.translate(0, offset);
        double head = half ? 0 : Math.min(length / 3, 1.5 * thickness + unit / 2);
        double end = half ? length / 2 + 0.2 : length - radius(network.target(link));
        Shape line = along.createTransformedShape(new Line2D.Double(0, 0, end - 0.9 * head, 0));
        if (coloring.links().mark(link).equals(Optional.of(Mark.OUT_OF_SERVICE))) {
            pen.dashed(line, thickness / 2, color);
        } else {
            pen.stroke(line, thickness, color);
        }
        if (!half) {
            Path2D arrow = new Path2D.Double();
            arrow.moveTo(end, 0);
            arrow.lineTo(end - head, head * 0.55);
            arrow.lineTo(end - head, -head * 0.55);
            pen.fill(along.createTransformedShape(arrow), color);
        }
    }

    private void drawNames() {
        double[] claims = Naming.claims(coloring, points.length, network.linkCount(), network::source, network::target);
        Pen small = pen.styled(Font.PLAIN, 0.9);
        List<Rectangle2D> taken = new ArrayList<>();
        int[] named = Naming.chosen(claims, node -> points[node], frame.getWidth() / 14);
        for (int node : named) {
            double radius = radius(node);
            taken.add(new Rectangle2D.Double(
                    points[node].getX() - radius, points[node].getY() - radius, 2 * radius, 2 * radius));
        }
        for (int node : named) {
            String name = small.fitted(Labels.shortened(network.nodeLabel(node)), 130);
            places(node, small.width(name), small.lineHeight() - 2).stream()
                    .filter(place -> frame.contains(place) && taken.stream().noneMatch(place::intersects))
                    .min(Comparator.comparingLong(this::linksCovered))
                    .ifPresent(place -> {
                        taken.add(place);
                        small.rimmedText(
                                name,
                                place.getX(),
                                place.getCenterY(),
                                Pen.LEFT,
                                pen.theme().ink());
                    });
        }
    }

    private long linksCovered(Rectangle2D place) {
        return IntStream.range(0, network.linkCount())
                .filter(link -> place.intersectsLine(
                        new Line2D.Double(points[network.source(link)], points[network.target(link)])))
                .count();
    }

    /** Returns where a name can go: beside its node, above or below it, or at a corner. */
    private List<Rectangle2D> places(int node, double width, double height) {
        double[][] directions = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
        List<Rectangle2D> places = new ArrayList<>();
        for (double[] direction : directions) {
            double reach = radius(node) + (direction[0] * direction[1] == 0 ? 3 : 0.1);
            places.add(new Rectangle2D.Double(
                    points[node].getX() + direction[0] * (reach + width / 2) - width / 2,
                    points[node].getY() + direction[1] * (reach + height / 2) - height / 2,
                    width,
                    height));
        }
        return places;
    }
}
