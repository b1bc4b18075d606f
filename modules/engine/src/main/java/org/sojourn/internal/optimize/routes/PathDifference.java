package org.sojourn.internal.optimize.routes;

import org.sojourn.internal.work.IntList;

/** The resources that gain and lose traffic when it moves from one path to another. One instance is reused. */
final class PathDifference {
    final IntList gaining = new IntList();
    final IntList losing = new IntList();
    private final boolean[] onlyOnNew;

    PathDifference(int resources) {
        onlyOnNew = new boolean[resources];
    }

    void find(Commodity.Path from, Commodity.Path to) {
        gaining.clear();
        losing.clear();
        for (int resource : to.resources) {
            onlyOnNew[resource] = true;
        }
        for (int resource : from.resources) {
            if (!onlyOnNew[resource]) {
                losing.add(resource);
            }
            onlyOnNew[resource] = false;
        }
        for (int resource : to.resources) {
            if (onlyOnNew[resource]) {
                gaining.add(resource);
            }
            onlyOnNew[resource] = false;
        }
    }
}
