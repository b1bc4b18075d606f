package org.sojourn.internal.optimize.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One demand and the paths that carry it. A path lists its links, and those of its nodes that take time. */
final class Commodity {
    final int source;
    final double rate;
    final List<Path> paths = new ArrayList<>(2);

    Commodity(int source, double rate) {
        this.source = source;
        this.rate = rate;
    }

    /** Adds a path unless it is known. The first path takes the whole rate. */
    void offer(int[] resources) {
        for (Path path : paths) {
            if (Arrays.equals(path.resources, resources)) {
                return;
            }
        }
        paths.add(new Path(resources, paths.isEmpty() ? rate : 0));
    }

    static final class Path {
        final int[] resources;
        double rate;

        Path(int[] resources, double rate) {
            this.resources = resources;
            this.rate = rate;
        }

        double cost(double[] price) {
            double cost = 0;
            for (int resource : resources) {
                cost += price[resource];
            }
            return cost;
        }
    }
}
