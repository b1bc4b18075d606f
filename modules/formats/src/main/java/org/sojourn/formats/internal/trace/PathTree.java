package org.sojourn.formats.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Every distinct path from an origin to a hop, as its last step and the path before that, with its round trips. */
final class PathTree {
    /** The path of no steps. */
    static final int START = -1;

    private final Map<List<Integer>, Integer> byParentAndStep = new HashMap<>();
    private final List<RoundTrips> times = new ArrayList<>();
    private int[] parents = new int[16];
    private int[] steps = new int[16];

    /** Returns the path that goes one step further. It comes after its parent in the numbering. */
    int extend(int parent, int step) {
        return byParentAndStep.computeIfAbsent(List.of(parent, step), unused -> {
            int path = size();
            if (path == parents.length) {
                parents = Arrays.copyOf(parents, 2 * path);
                steps = Arrays.copyOf(steps, 2 * path);
            }
            parents[path] = parent;
            steps[path] = step;
            times.add(new RoundTrips());
            return path;
        });
    }

    int size() {
        return times.size();
    }

    RoundTrips times(int path) {
        return times.get(path);
    }

    /** Counts the paths whose round trip is shorter than that of the path before them. */
    long falls() {
        return IntStream.range(0, size())
                .filter(path -> parents[path] != START
                        && times(path).typical() < times(parents[path]).typical())
                .count();
    }

    /** Sums a value of each step along every path. */
    void sumAlong(double[] ofStep, double[] ofPath) {
        for (int path = 0; path < ofPath.length; path++) {
            ofPath[path] = ofStep[steps[path]] + (parents[path] == START ? 0 : ofPath[parents[path]]);
        }
    }

    /** Sums for each step a value of all the paths that take it, and uses up those values in doing so. */
    void sumOver(double[] ofPath, double[] ofStep) {
        Arrays.fill(ofStep, 0);
        for (int path = ofPath.length - 1; path >= 0; path--) {
            ofStep[steps[path]] += ofPath[path];
            if (parents[path] != START) {
                ofPath[parents[path]] += ofPath[path];
            }
        }
    }
}
