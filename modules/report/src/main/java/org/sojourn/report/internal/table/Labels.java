package org.sojourn.report.internal.table;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.sojourn.model.Network;
import org.sojourn.result.ResultTable;

/** Short names for nodes, links and pairs. They are users' text: whatever shows them must keep them text. */
public final class Labels {
    private static final int LONGEST = 48;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}+");

    private Labels() {}

    /** Returns a node's label, with its id where the label alone would not find it. */
    public static String node(Network network, int node) {
        String label = network.nodeLabel(node);
        return network.findNode(label).orElse(-1) == node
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

    /** Names a row of a ranking of failures: an edge by its ends, or a node. */
    public static String failure(Network network, ResultTable ranking, int row) {
        String source = ranking.text("source", row);
        return source.isEmpty()
                ? node(network, ranking.text("id", row))
                : node(network, source) + " – " + node(network, ranking.text("target", row));
    }

    /** Puts text on one line of bounded length. */
    public static String shortened(String text) {
        String line = CONTROL.matcher(text).replaceAll(" ");
        return line.codePointCount(0, line.length()) > LONGEST
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…"
                : line;
    }
}
