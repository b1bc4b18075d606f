package org.sojourn.formats.internal.read;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.NodeNames;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Adds a node table's columns to a graph that has its nodes already. */
public final class NodeColumns {
    private NodeColumns() {}

    /** Matches rows by id or label. A cell that is not empty replaces the graph's own in a column of the same title. */
    public static void add(Table table, GraphTables graph) {
        Column names = Key.NODE_ID.require(table, "A node table starts with a line such as \"id,arrival\".");
        NodeNames nodes = new NodeNames(graph);
        int[] rows = new int[table.rowCount()];
        BitSet named = new BitSet();
        for (int row = 0; row < rows.length; row++) {
            rows[row] = nodes.find(names.text(row));
            if (rows[row] < 0) {
                throw new InputException(table.place(row) + ": " + Wording.quote(names.text(row))
                        + " is neither the id nor the only label of a node in " + graph.name()
                        + ". Use the node's id.");
            }
            if (named.get(rows[row])) {
                throw new InputException(table.place(row) + ": the node " + Wording.quote(names.text(row))
                        + " has a row already. Give each node one row.");
            }
            named.set(rows[row]);
        }
        Column labels = Key.LABEL.find(table);
        graph.nodes().setSemicolons(table.hasSemicolons());
        for (Column column : table.columns()) {
            if (column == labels && column != names) {
                IntStream.range(0, rows.length)
                        .filter(row -> !column.isEmpty(row))
                        .forEach(row -> graph.setLabel(rows[row], column.text(row)));
            } else if (column != names) {
                copy(column, rows, counterpart(column, graph.nodes()));
            }
        }
    }

    private static Column counterpart(Column column, Table nodes) {
        return nodes.columns().stream()
                .filter(own -> Heading.same(own.title(), column.title()) && !own.isResult())
                .findFirst()
                .orElseGet(() -> nodes.column(column.id(), column.title()));
    }

    private static void copy(Column from, int[] rows, Column to) {
        for (int row = 0; row < rows.length; row++) {
            if (!from.isEmpty(row)) {
                to.setValue(rows[row], from.value(row));
            }
        }
    }
}
