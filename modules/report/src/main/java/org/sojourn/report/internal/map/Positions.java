package org.sojourn.report.internal.map;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.placement.Placement;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Progress;

/** Where the nodes of a picture go. */
final class Positions {
    private Positions() {}

    /** Keeps given positions that tell nodes apart; else follows the coordinates, or lays the network out. */
    static double[][] of(Network network, double @Nullable [][] given, Progress progress) {
        progress.checkCancelled();
        if (given != null && isUsable(given)) {
            return given;
        }
        return byCoordinates(network);
    }

    private static boolean isUsable(double[][] positions) {
        return Arrays.stream(positions).allMatch(position -> Double.isFinite(position[0] + position[1]))
                && Arrays.stream(positions).anyMatch(position -> !Arrays.equals(position, positions[0]));
    }

    private static double[][] byCoordinates(Network network) {
        GraphTables graph = new GraphTables("");
        for (int node = 0; node < network.nodeCount(); node++) {
            graph.node(network.nodeId(node));
            graph.nodes().column("latitude").set(node, network.value(NodeProperty.LATITUDE, node));
            graph.nodes().column("longitude").set(node, network.value(NodeProperty.LONGITUDE, node));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            graph.addEdge(network.source(link), network.target(link), true, null);
        }
        return Placement.of(graph).toArray();
    }
}
