package org.sojourn.formats.internal.role;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.InputException;

/** The columns that give edge, node, demand, route and catalogue files their structure. */
public enum Key implements Field {
    SOURCE("source from src origin source_id source_node from_node from_id from_node_id"
            + " src_node src_id start tail node1 node_a"),
    TARGET("target to dst dest destination target_id target_node to_node to_id to_node_id"
            + " dst_node dst_id end head node2 node_b"),
    NODE_ID("id node node_id name label"),
    LABEL("label name"),
    EDGE_ID("id edge_id link_id"),
    TYPE("type direction directed"),
    RATE("rate packet_rate packets pps demand traffic volume value", Dimension.RATE),
    BITRATE("bitrate bandwidth bw bps data_rate throughput", Dimension.BITRATE),
    PRIORITY("priority prio beta"),
    NODE("node router at current"),
    DESTINATION("destination dest dst target to"),
    NEXT("next next_hop next_node via"),
    LINK("link edge link_id edge_id"),
    ORIGIN("origin source src from"),
    PATH("path route"),
    SHARE("share fraction split ratio probability weight"),
    PRICE("price cost");

    private final String names;
    private final Dimension dimension;

    Key(String names) {
        this(names, Dimension.NUMBER);
    }

    Key(String names, Dimension dimension) {
        this.names = names;
        this.dimension = dimension;
    }

    @Override
    public List<String> names() {
        return List.of(names.split(" "));
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public Range range() {
        return Range.NOT_NEGATIVE;
    }

    /** Returns the table's column for this key, or null. */
    public @Nullable Column find(Table table) {
        Match match = Match.best(this, table, table.columns());
        return match == null ? null : match.column();
    }

    /** Returns the table's column for this key, or fails with the header that such a file needs. */
    public Column require(Table table, String expected) {
        Column column = find(table);
        if (column == null) {
            throw new InputException(Wording.missingColumn(table, title(), expected));
        }
        return column;
    }
}
