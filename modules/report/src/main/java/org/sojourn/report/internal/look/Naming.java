package org.sojourn.report.internal.look;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.report.internal.table.Cells;

/** Chooses the nodes that a map names. */
public final class Naming {
    /** Up to this many nodes, all are worth naming. */
    public static final int ALL_UP_TO = 60;

    private static final int NAMED_BEYOND = 24;
    private static final int LINKS_NAMED = 5;
    private static final int NAMED_ANYWHERE = 6;
    private static final int MOST_CONSIDERED = 2000;

    private Naming() {}

    /** Returns each node's claim to a name: its size, and more at the ends of the links that stand out. */
    public static double[] claims(
            Coloring coloring, int nodeCount, int linkCount, IntUnaryOperator source, IntUnaryOperator target) {
        double[] claims =
                IntStream.range(0, nodeCount).mapToDouble(coloring::size).toArray();
        for (int link : Cells.largest(linkCount, coloring.links()::prominence, LINKS_NAMED)) {
            for (int end : new int[] {source.applyAsInt(link), target.applyAsInt(link)}) {
                claims[end] = Math.max(claims[end], 2 * coloring.links().prominence(link));
            }
        }
        return claims;
    }

    /**
     * Returns the nodes to name, the strongest claim first; NaN is no claim. Where there are many, the chosen keep a
     * distance from each other, so that names serve as landmarks all over the map.
     */
    public static int[] chosen(double[] claims, IntFunction<Point2D> places, double distance) {
        int[] ranked = Cells.largest(claims.length, node -> claims[node], MOST_CONSIDERED);
        if (ranked.length <= (claims.length <= ALL_UP_TO ? ALL_UP_TO : NAMED_BEYOND)) {
            return ranked;
        }
        List<Integer> chosen = new ArrayList<>();
        for (int i = 0; i < ranked.length && chosen.size() < NAMED_BEYOND; i++) {
            Point2D place = places.apply(ranked[i]);
            if (i < NAMED_ANYWHERE
                    || chosen.stream().allMatch(other -> places.apply(other).distance(place) >= distance)) {
                chosen.add(ranked[i]);
            }
        }
        return chosen.stream().mapToInt(node -> node).toArray();
    }
}
