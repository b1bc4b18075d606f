package org.sojourn.report.internal.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;

/** Where the nodes of a picture go. */
final class Positions {
    private Positions() {}

    /** Keeps given positions that tell nodes apart, and otherwise spreads the nodes round a circle. */
    static double[][] of(Network network, double @Nullable [][] given, Progress progress) {
        progress.checkCancelled();
        if (given != null && isUsable(given)) {
            return given;
        }
        double step = 2 * Math.PI / network.nodeCount();
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> new double[] {Math.cos(node * step), Math.sin(node * step)})
                .toArray(double[][]::new);
    }

    private static boolean isUsable(double[][] positions) {
        return Arrays.stream(positions).allMatch(position -> Double.isFinite(position[0] + position[1]))
                && Arrays.stream(positions).anyMatch(position -> !Arrays.equals(position, positions[0]));
    }
}
