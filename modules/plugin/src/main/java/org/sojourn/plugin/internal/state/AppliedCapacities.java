package org.sojourn.plugin.internal.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.plugin.internal.ui.Texts;

/** Capacities kept beside the graph, so that applying a proposal leaves the user's own column alone. */
public final class AppliedCapacities {
    private static final Texts TEXTS = Texts.of(AppliedCapacities.class);

    private AppliedCapacities() {}

    /** Returns a network's capacities, each link known by its edge's id and the node that it leaves. */
    public static Table of(Network network) {
        Table table = new Table(TEXTS.get("capacities.name"));
        Column ids = table.column("id");
        Column sources = table.column("source");
        Column capacities = table.column("capacity");
        for (int link = 0; link < network.linkCount(); link++) {
            if (network.has(LinkProperty.CAPACITY, link)) {
                int row = table.addRow();
                ids.set(row, network.edgeId(link));
                sources.set(row, network.nodeId(network.source(link)));
                capacities.set(row, network.value(LinkProperty.CAPACITY, link));
            }
        }
        return table;
    }

    /** Links that the table does not list, such as those drawn since, keep their own capacity. */
    static Network applyTo(Network network, Table table) {
        Column ids = table.column("id");
        Column sources = table.column("source");
        Column capacities = table.column("capacity");
        Map<List<String>, Double> applied = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            applied.put(List.of(ids.text(row), sources.text(row)), capacities.number(row));
        }
        double[] values = new double[network.linkCount()];
        int replaced = 0;
        for (int link = 0; link < values.length; link++) {
            Double capacity = applied.get(List.of(network.edgeId(link), network.nodeId(network.source(link))));
            if (capacity != null) {
                values[link] = capacity;
                replaced++;
            } else {
                boolean given = network.has(LinkProperty.CAPACITY, link);
                values[link] = given ? network.value(LinkProperty.CAPACITY, link) : Double.NaN;
            }
        }
        String note = TEXTS.get("capacities.note", replaced, values.length);
        return network.with(LinkProperty.CAPACITY, values).withRemarks(List.of(note), List.of());
    }
}
