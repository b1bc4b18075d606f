package org.sojourn.internal.solve;

/** Cheap signs of how a component is best solved. */
final class Shape {
    private static final int EXPLORED = 20_000;

    /** In a flat mesh the squared rim of a ball is 8 to 30 times its volume; in a solid one it grows without end. */
    private static final double FLAT_RIM = 40;

    private static final double TREE_LIKE_DEGREE = 2.5;

    private Shape() {}

    /** Whether small cuts are likely to split the component, so that elimination fills little. */
    static boolean isThin(Component component) {
        return component.arcs() <= TREE_LIKE_DEGREE * component.size || isFlat(component);
    }

    /** The state that the most probability leads to. */
    static int busiest(Block block) {
        double[] arriving = new double[block.size];
        for (int arc = 0; arc < block.arcs(); arc++) {
            arriving[block.head[arc]] += block.probability[arc];
        }
        return Vectors.indexOfMax(arriving);
    }

    /** Grows a ball breadth first and compares its rim with its volume. */
    private static boolean isFlat(Component component) {
        int volume = Math.min(EXPLORED, component.size / 2);
        double widestRim = Math.sqrt(FLAT_RIM * volume * Math.max(1, component.arcs() / (6.0 * component.size)));
        boolean[] seen = new boolean[component.size];
        int[] ball = new int[Math.min(component.size, volume + (int) widestRim + 2)];
        ball[0] = component.size / 2;
        seen[ball[0]] = true;
        int end = 1;
        for (int next = 0; next < Math.min(end, volume); next++) {
            for (int arc = component.firstArc(ball[next]); arc < component.endArc(ball[next]); arc++) {
                int head = component.head(arc);
                if (component.isInner(arc, ball[next], head) && !seen[head]) {
                    if (end - next > widestRim) {
                        return false;
                    }
                    seen[head] = true;
                    ball[end++] = head;
                }
            }
        }
        return true;
    }
}
