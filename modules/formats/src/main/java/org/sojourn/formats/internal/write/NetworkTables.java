package org.sojourn.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Setting;
import org.sojourn.result.Result;

/** A result's network as an edge table and a node table that read back to the same network. */
final class NetworkTables {
    private NetworkTables() {}

    /** Returns a row for each directed link, since the two directions of an edge may differ. */
    static Table edges(Result result) {
        Network network = result.network();
        Table table = withRows(ResultFiles.OPTIMAL_EDGES, network.linkCount());
        texts(table, "id", network::edgeId);
        texts(table, "source", link -> network.nodeId(network.source(link)));
        texts(table, "target", link -> network.nodeId(network.target(link)));
        Topology topology = new Topology(network, false);
        for (LinkProperty property : LinkProperty.values()) {
            if (property == LinkProperty.DELAY && topology.delaysFromCoordinates() > 0) {
                // Written out, so that they hold without the node table too.
                double[] delays = IntStream.range(0, network.linkCount())
                        .mapToDouble(topology.linkDelay()::get)
                        .toArray();
                numbers(table, Words.name(property), delays, link -> true);
            } else if (network.has(property)) {
                numbers(table, Words.name(property), network.values(property), link -> network.has(property, link));
            }
        }
        furtherColumns(result).forEach(name -> further(table, name, network.linkColumn(name)));
        return table;
    }

    static Table nodes(Result result) {
        Network network = result.network();
        Table table = withRows(ResultFiles.OPTIMAL_NODES, network.nodeCount());
        texts(table, "id", network::nodeId);
        texts(table, "label", network::nodeLabel);
        for (NodeProperty property : NodeProperty.values()) {
            if (network.has(property)) {
                numbers(table, Words.name(property), network.values(property), node -> network.has(property, node));
            }
        }
        furtherColumns(result).forEach(name -> further(table, name, network.nodeColumn(name)));
        return table;
    }

    private static List<String> furtherColumns(Result result) {
        List<String> names = new ArrayList<>(result.settings().get(Setting.SUMS));
        result.settings().find(Setting.DEMANDS).flatMap(Demands::name).ifPresent(names::add);
        return names;
    }

    private static Table withRows(String name, int rows) {
        Table table = new Table(name);
        while (table.rowCount() < rows) {
            table.addRow();
        }
        return table;
    }

    private static void texts(Table table, String name, IntFunction<String> text) {
        Column column = table.column(name);
        for (int row = 0; row < table.rowCount(); row++) {
            column.set(row, text.apply(row));
        }
    }

    private static void further(Table table, String name, Optional<double[]> values) {
        if (values.isPresent() && table.find(name) == null) {
            numbers(table, name, values.get(), row -> true);
        }
    }

    private static void numbers(Table table, String name, double[] values, IntPredicate given) {
        Column column = table.column(name);
        for (int row = 0; row < values.length; row++) {
            if (given.test(row)) {
                column.set(row, values[row]);
            }
        }
    }
}
