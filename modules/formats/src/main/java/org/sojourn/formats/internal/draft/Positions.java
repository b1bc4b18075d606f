package org.sojourn.formats.internal.draft;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.internal.topology.GreatCircle;

/** Gathers the positions that a file gives its nodes, until it is known whether they are degrees. */
public final class Positions {
    private final Map<Integer, double[]> byNode = new LinkedHashMap<>();

    public void put(int node, double x, double y) {
        byNode.put(node, new double[] {x, y});
    }

    /** Returns the great-circle distance between two nodes if the positions are degrees; NaN if one has none. */
    public double kilometres(int one, int other) {
        double[] a = byNode.get(one);
        double[] b = byNode.get(other);
        return a == null || b == null ? Double.NaN : GreatCircle.kilometres(a[1], a[0], b[1], b[0]);
    }

    /** Returns the distance between two nodes if the positions lie in a plane; NaN if one has none. */
    public double straightLine(int one, int other) {
        double[] a = byNode.get(one);
        double[] b = byNode.get(other);
        return a == null || b == null ? Double.NaN : Math.hypot(a[0] - b[0], a[1] - b[1]);
    }

    public int size() {
        return byNode.size();
    }

    /** Returns every x and y. */
    public DoubleStream values() {
        return byNode.values().stream().flatMapToDouble(Arrays::stream);
    }

    /** Changes every x and y. */
    public void convert(DoubleUnaryOperator conversion) {
        byNode.values().forEach(point -> Arrays.setAll(point, axis -> conversion.applyAsDouble(point[axis])));
    }

    /** Whether they could be longitudes and latitudes. Places on a map do not all have whole degrees; pixels do. */
    public boolean looksLikeDegrees() {
        return byNode.values().stream().allMatch(point -> Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90)
                && (size() < 5 || values().anyMatch(value -> value != Math.rint(value)));
    }

    /** Writes them as longitude and latitude, or as x and y, which only place the nodes. */
    public void write(Draft draft, boolean degrees) {
        Table nodes = draft.graph().nodes();
        byNode.forEach((node, point) -> {
            (degrees ? nodes.column("longitude", "Longitude") : nodes.column("x")).set(node, point[0]);
            (degrees ? nodes.column("latitude", "Latitude") : nodes.column("y")).set(node, point[1]);
        });
        if (!degrees && size() > 0) {
            draft.note("The positions are not degrees: they place the nodes, and give no distances.");
        }
    }
}
