package org.sojourn.internal.solve;

/** Cheap signs of how a block is best solved. */
final class Shape {
    private static final int EXPLORED = 20_000;

    /** In a flat mesh the squared rim of a ball is 8 to 30 times its volume; in a solid one it grows without end. */
    private static final double FLAT_RIM = 40;

    private static final double TREE_LIKE_DEGREE = 2.5;

    private Shape() {}

    /** Whether small cuts are likely to split the block, so that elimination fills little. */
    static boolean isThin(Block block) {
        return block.arcs() <= TREE_LIKE_DEGREE * block.size || isFlat(block);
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
    private static boolean isFlat(Block block) {
        int volume = Math.min(EXPLORED, block.size / 2);
        double widestRim = Math.sqrt(FLAT_RIM * volume * Math.max(1, block.arcs() / (6.0 * block.size)));
        boolean[] seen = new boolean[block.size];
        int[] ball = new int[Math.min(block.size, volume + (int) widestRim + 2)];
        ball[0] = block.size / 2;
        seen[ball[0]] = true;
        int end = 1;
        for (int next = 0; next < Math.min(end, volume); next++) {
            for (int arc = block.firstArc[ball[next]]; arc < block.firstArc[ball[next] + 1]; arc++) {
                if (!seen[block.head[arc]]) {
                    if (end - next > widestRim) {
                        return false;
                    }
                    seen[block.head[arc]] = true;
                    ball[end++] = block.head[arc];
                }
            }
        }
        return true;
    }
}
