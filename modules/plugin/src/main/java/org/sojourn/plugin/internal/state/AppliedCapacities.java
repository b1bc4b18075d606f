package org.sojourn.plugin.internal.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.plugin.internal.ui.Texts;

/** Capacities kept beside the graph, so that applying a proposal leaves the user's own column alone. */
public final class AppliedCapacities {
    private static final Texts TEXTS = Texts.of(AppliedCapacities.class);
    private static final String CAPACITY = "capacity";
    private static final String COST = "cost";

    private AppliedCapacities() {}

    /** Returns a network's capacities, and perhaps its costs. A link is known by its edge's id and its source. */
    public static Table of(Network network, boolean withCosts) {
        Table table = new Table(TEXTS.get("capacities.name"));
        for (int link = 0; link < network.linkCount(); link++) {
            int row = table.addRow();
            table.column("id").set(row, network.edgeId(link));
            table.column("source").set(row, network.nodeId(network.source(link)));
            if (network.has(LinkProperty.CAPACITY, link)) {
                table.column(CAPACITY).set(row, network.value(LinkProperty.CAPACITY, link));
            }
            if (withCosts) {
                table.column(COST).set(row, network.value(LinkProperty.COST, link));
            }
        }
        return table;
    }

    public static boolean holdsCosts(Inputs inputs) {
        return inputs.table(InputTable.CAPACITIES)
                .map(table -> table.find(COST))
                .isPresent();
    }

    /** Links that the table does not list, such as those drawn since, keep their own values. */
    static Network applyTo(Network network, Table table) {
        Map<List<String>, Integer> rowOfLink = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            rowOfLink.put(
                    List.of(table.column("id").text(row), table.column("source").text(row)), row);
        }
        int[] rows = IntStream.range(0, network.linkCount())
                .map(link ->
                        rowOfLink.getOrDefault(List.of(network.edgeId(link), network.nodeId(network.source(link))), -1))
                .toArray();
        String note = TEXTS.get(
                "capacities.note", Arrays.stream(rows).filter(row -> row >= 0).count(), rows.length);
        Column costs = table.find(COST);
        Network applied =
                with(with(network, LinkProperty.CAPACITY, table.find(CAPACITY), rows), LinkProperty.COST, costs, rows);
        return applied.withRemarks(
                List.of(costs == null ? note : note + " " + TEXTS.get("capacities.costs")), List.of());
    }

    private static Network with(Network network, LinkProperty property, @Nullable Column column, int[] rows) {
        if (column == null) {
            return network;
        }
        double[] values = new double[rows.length];
        for (int link = 0; link < rows.length; link++) {
            double own = network.has(property, link) ? network.value(property, link) : Double.NaN;
            values[link] = rows[link] >= 0 && column.isNumber(rows[link]) ? column.number(rows[link]) : own;
        }
        return network.with(property, values);
    }
}
