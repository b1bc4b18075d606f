package org.sojourn.report.internal.table;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.model.Network;
import org.sojourn.result.Failures;
import org.sojourn.result.ResultTable;

/** Short names for nodes, links and pairs. They are users' text: whatever shows them must keep them text. */
public final class Labels {
    private static final int LONGEST = 48;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}+");

    private Labels() {}

    /** Returns a node's label, with its id where the label alone would not find it. */
    public static String node(Network network, int node) {
        String label = network.nodeLabel(node);
        // The first search builds an index of all names.
        return label.equals(network.nodeId(node)) || network.findNode(label).orElse(-1) == node
                ? shortened(label)
                : shortened(label) + " (" + shortened(network.nodeId(node)) + ")";
    }

    /** Names the node with an id. */
    public static String node(Network network, String id) {
        OptionalInt node = network.findNode(id);
        return node.isPresent() ? node(network, node.getAsInt()) : shortened(id);
    }

    public static String link(Network network, int link) {
        return node(network, network.source(link)) + " → " + node(network, network.target(link));
    }

    /** Names a row that has a source and a target. */
    public static String pair(Network network, ResultTable table, int row) {
        return node(network, table.text("source", row)) + " → " + node(network, table.text("target", row));
    }

    /** Names the rows of a ranking of failures: an edge by its ends, or a node. */
    public static IntFunction<String> failures(Failures failures) {
        Network network = failures.intact().network();
        ResultTable ranking = failures.ranking();
        Set<String> oneWay = IntStream.range(0, network.linkCount())
                .filter(link -> network.opposite(link) < 0)
                .mapToObj(network::edgeId)
                .collect(Collectors.toSet());
        return row -> {
            String id = ranking.text("id", row);
            String source = ranking.text("source", row);
            return source.isEmpty()
                    ? node(network, id)
                    : node(network, source)
                            + (oneWay.contains(id) ? " → " : " – ")
                            + node(network, ranking.text("target", row));
        };
    }

    /** Puts text on one line of bounded length. */
    public static String shortened(String text) {
        String line = CONTROL.matcher(text).replaceAll(" ");
        return line.codePointCount(0, line.length()) > LONGEST
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…"
                : line;
    }
}
