package org.sojourn.formats.internal.placement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;

/**
 * A position for every node, in Gephi's units with north up: by its coordinates, or else its x and y, or else among
 * its neighbours. The same graph always gets the same positions.
 */
public final class Placement {
    private static final double LEAST_EXTENT = 1000;
    /** The distance that an unplaced node keeps from its neighbours. */
    private static final double SPACING = 40;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double NUDGE = 12;

    private final double[] x;
    private final double[] y;

    private Placement(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    public static Placement of(GraphTables graph) {
        Placement placement = byCoordinates(graph);
        if (placement.placedNodes().length == 0) {
            placement = new Placement(numbers(graph, "x"), numbers(graph, "y"));
        }
        placement.complete(new Neighbours(graph));
        return placement;
    }

    public double x(int node) {
        return x[node];
    }

    public double y(int node) {
        return y[node];
    }

    /** Returns each node's x and y. */
    public double[][] toArray() {
        return IntStream.range(0, x.length)
                .mapToObj(node -> new double[] {x[node], y[node]})
                .toArray(double[][]::new);
    }

    private static Placement byCoordinates(GraphTables graph) {
        Placement map = new Placement(degrees(graph, Role.NODE_LONGITUDE), degrees(graph, Role.NODE_LATITUDE));
        int[] placed = map.placedNodes();
        if (placed.length > 0) {
            double west = westernEdge(
                    Arrays.stream(placed).mapToDouble(map::x).sorted().toArray());
            double middle = Arrays.stream(placed).mapToDouble(map::y).average().orElse(0);
            double narrowing = Math.max(0.2, Math.cos(Math.toRadians(middle)));
            Arrays.setAll(map.x, node -> (map.x[node] - west + 720) % 360 * narrowing);
        }
        return map;
    }

    /** Cuts the globe at the widest gap between nodes, so that a network across the date line stays in one piece. */
    private static double westernEdge(double[] longitudes) {
        double west = longitudes[0];
        double widest = longitudes[0] + 360 - longitudes[longitudes.length - 1];
        for (int i = 1; i < longitudes.length; i++) {
            if (longitudes[i] - longitudes[i - 1] > widest) {
                widest = longitudes[i] - longitudes[i - 1];
                west = longitudes[i];
            }
        }
        return west;
    }

    private static double[] degrees(GraphTables graph, Role role) {
        RoleGuess guess = RoleGuess.of(role, graph, RoleMapping.GUESSED);
        // The analysis reports a bad coordinate; the graph has to be on screen for the user to correct it.
        return guess.columnProblem() == null ? guess.cells() : numbers(graph, role.title());
    }

    private static double[] numbers(GraphTables graph, String title) {
        double[] values = new double[graph.nodeCount()];
        Arrays.fill(values, Double.NaN);
        for (Column column : graph.nodes().columns()) {
            if (column.title().equalsIgnoreCase(title)) {
                Arrays.setAll(values, node -> Numerals.parse(column.text(node)));
            }
        }
        Arrays.setAll(values, node -> Math.abs(values[node]) < Float.MAX_VALUE ? values[node] : Double.NaN);
        return values;
    }

    private int[] placedNodes() {
        return IntStream.range(0, x.length)
                .filter(node -> !Double.isNaN(x[node] + y[node]))
                .toArray();
    }

    private void complete(Neighbours neighbours) {
        int[] placed = placedNodes();
        double size = new Box(placed, x, y).size();
        double extent = Math.max(LEAST_EXTENT, 2 * SPACING * Math.sqrt(x.length));
        scale(placed, size > Float.MIN_NORMAL ? extent / size : 0);
        separate(placed);

        int[] hops = neighbours.unreached();
        int[] reached = neighbours.spread(placed, hops);
        int[] attached = Arrays.copyOfRange(reached, placed.length, reached.length);
        for (int node : attached) {
            putAmongNearerNodes(node, neighbours, hops);
        }
        Springs.relax(neighbours, reached, attached, x, y, SPACING);

        List<int[]> loose = neighbours.components();
        loose.removeIf(part -> hops[part[0]] >= 0);
        loose.sort(Comparator.comparingInt(part -> -part.length));
        PivotScaling scaling = new PivotScaling(neighbours);
        for (int[] part : loose) {
            scaling.place(part, x, y, 2 * SPACING);
            Arrays.stream(part).forEach(node -> nudge(node, node, NUDGE));
            Springs.relax(neighbours, part, part, x, y, 2 * SPACING);
        }
        Shelves.arrange(loose, reached, x, y, 2 * SPACING);
        int[] all = IntStream.range(0, x.length).toArray();
        double whole = new Box(all, x, y).size();
        scale(all, placed.length == 0 && whole > 0 ? Math.max(1, LEAST_EXTENT / 2 / whole) : 1);
    }

    /** Centres nodes on the origin, and scales them. */
    private void scale(int[] nodes, double factor) {
        Box box = new Box(nodes, x, y);
        for (int node : nodes) {
            x[node] = (x[node] - box.left - box.width / 2) * factor;
            y[node] = (y[node] - box.top + box.height / 2) * factor;
        }
    }

    /** Moves nodes at the same spot just far enough apart to be seen. */
    private void separate(int[] nodes) {
        Map<List<Double>, Integer> crowds = new HashMap<>();
        for (int node : nodes) {
            int before = crowds.merge(List.of(x[node], y[node]), 1, Integer::sum) - 1;
            nudge(node, before, NUDGE * Math.sqrt(before));
        }
    }

    private void nudge(int node, int turn, double distance) {
        x[node] += distance * Math.cos(turn * GOLDEN_ANGLE);
        y[node] += distance * Math.sin(turn * GOLDEN_ANGLE);
    }

    private void putAmongNearerNodes(int node, Neighbours neighbours, int[] hops) {
        int[] nearer = IntStream.range(0, neighbours.degree(node))
                .map(index -> neighbours.get(node, index))
                .filter(other -> hops[other] < hops[node])
                .toArray();
        x[node] = Arrays.stream(nearer).mapToDouble(this::x).average().orElse(0);
        y[node] = Arrays.stream(nearer).mapToDouble(this::y).average().orElse(0);
        nudge(node, node, NUDGE);
    }
}
