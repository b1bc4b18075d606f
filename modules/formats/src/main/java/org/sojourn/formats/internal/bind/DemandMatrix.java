package org.sojourn.formats.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.Demand;
import org.sojourn.model.InputException;

/** Demands with a row for each source and a column for each target. */
final class DemandMatrix {
    private static final Set<String> NO_DEMAND = Set.of("", "-", "–", "—", "x", "X");
    private static final String TARGETS_FIRST = "(?i)(to|targets?|dst|dest\\w*)\\W+(from|sources?|src|origins?)\\b.*";

    private final Table table;
    private final NodeResolver nodes;
    /** The column that names the rows; null where they go in the order of the header. */
    private final @Nullable Column side;

    private final List<Amounts> columns = new ArrayList<>();
    private final boolean transposed;

    private DemandMatrix(Table table, NodeResolver nodes, @Nullable Column side) {
        this.table = table;
        this.nodes = nodes;
        this.side = side;
        String corner = side == null ? "" : side.title();
        transposed = corner.matches(TARGETS_FIRST);
        String bitUnit = Heading.unitOf("_ " + corner, Dimension.BITRATE);
        String unit = bitUnit.isEmpty() ? Heading.unitOf("_ " + corner, Dimension.RATE) : bitUnit;
        boolean namedForBits = side != null && Match.best(Key.BITRATE, table, List.of(side)) != null;
        Match first = new Match(table, table.columns().get(0), unit);
        table.columns().stream()
                .filter(column -> column != side)
                .forEach(column -> columns.add(new Amounts(first.beside(column), namedForBits)));
    }

    /** Returns null unless the table's header names nodes. */
    static @Nullable DemandMatrix of(Table table, NodeResolver nodes) {
        List<Column> all = table.columns();
        if (all.size() < 2) {
            return null;
        }
        if (hasNoSide(table, nodes)) {
            return new DemandMatrix(table, nodes, null);
        }
        Column last = all.get(all.size() - 1);
        Column side = nodes.knows(all.get(0).title()) && last.title().isEmpty() ? last : all.get(0);
        boolean namesItself = IntStream.range(0, table.rowCount()).anyMatch(row -> table.find(side.text(row)) != null);
        // A list without its header has a node where a matrix has its corner.
        boolean headless = nodes.knows(side.title()) && !Heading.isKnown(side.title());
        return !headless && (namesItself || nodes.knows(all.get(1).title()))
                ? new DemandMatrix(table, nodes, side)
                : null;
    }

    /** A data frame saved without its index is square, with nodes along its top and nothing on its diagonal. */
    private static boolean hasNoSide(Table table, NodeResolver nodes) {
        List<Column> all = table.columns();
        return table.rowCount() == all.size()
                && IntStream.range(0, all.size())
                        .allMatch(i -> nodes.knows(all.get(i).title())
                                && (NO_DEMAND.contains(all.get(i).text(i))
                                        || Dimension.NUMBER.parse(all.get(i).text(i)) == 0));
    }

    /** Adds the demands, and returns how many were left out because their nodes are absent. */
    int addTo(List<Demand> demands) {
        int skipped = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            String name = side == null ? table.columns().get(row).title() : side.text(row);
            for (Amounts amounts : columns) {
                Column column = amounts.column();
                if (column.isNumber(row) || !NO_DEMAND.contains(column.text(row))) {
                    skipped += add(row, name, amounts, demands) ? 0 : 1;
                }
            }
        }
        return skipped;
    }

    private boolean add(int row, String name, Amounts amounts, List<Demand> demands) {
        if (name.isEmpty()) {
            throw new InputException(table.place(row) + ": the row names no node. Name one, or remove the row.");
        }
        String down = nodes.id(table, row, name);
        String across = nodes.id(table, -1, amounts.column().title());
        if (down == null || across == null) {
            return false;
        }
        Demand demand = transposed ? amounts.demand(across, down, row) : amounts.demand(down, across, row);
        if (demand.amount() > 0 || !down.equals(across)) {
            demands.add(demand);
        }
        return true;
    }

    @Override
    public String toString() {
        return "the matrix " + table.name() + ", from each "
                + (transposed ? "column to each row" : "row to each column") + ", in "
                + columns.get(0).unit();
    }
}
