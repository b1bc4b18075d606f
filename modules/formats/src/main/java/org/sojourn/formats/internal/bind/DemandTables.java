package org.sojourn.formats.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Range;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.Demand;
import org.sojourn.model.InputException;

/** Demands from a table, which is a list of pairs or a matrix, and back. */
public final class DemandTables {
    private static final String EXPECTED = "A demand file starts with \"source,target,rate\" or"
            + " \"source,target,bitrate\", or is a matrix with node names along its top and its side.";

    private final Table table;
    private final NodeResolver nodes;
    private final Remarks remarks;
    private final List<Demand> demands = new ArrayList<>();
    private int skipped;

    DemandTables(Table table, NodeResolver nodes, Remarks remarks) {
        this.table = table;
        this.nodes = nodes;
        this.remarks = remarks;
    }

    /** Reads and checks a table. With a graph, each name must be a node's and becomes its id; with none, names stay. */
    public static List<Demand> read(Table table, @Nullable GraphTables graph) {
        return new DemandTables(table, new NodeResolver(graph, false), new Remarks()).read(null);
    }

    /** Returns demands as the table of a demand file. */
    public static Table toTable(String name, List<Demand> demands) {
        Table table = new Table(name);
        Column sources = table.column("source");
        Column targets = table.column("target");
        for (Demand demand : demands) {
            int row = table.addRow();
            sources.set(row, demand.source());
            targets.set(row, demand.target());
            table.column(demand.inBits() ? "bitrate" : "rate").set(row, demand.amount());
            demand.priority().ifPresent(priority -> table.column("priority").set(row, priority));
            demand.goal().ifPresent(goal -> table.column("goal").set(row, goal));
        }
        return table;
    }

    List<Demand> read(@Nullable String goalColumn) {
        if (table.rowCount() == 0) {
            throw new InputException(table.name() + " holds no demands. Add some, or use uniform or gravity demands.");
        }
        Cells goals = goalColumn == null ? null : goals(table, goalColumn);
        Column sources = Key.SOURCE.find(table);
        Column targets = Key.TARGET.find(table);
        if (sources != null && targets != null && !looksLikeMatrix()) {
            readList(sources, targets, goals);
        } else {
            readMatrix(sources == null ? Key.SOURCE : Key.TARGET, goals != null);
        }
        if (skipped > 0 && demands.isEmpty()) {
            throw new InputException(
                    "All " + nodes.skipped(skipped, "demand") + " Restore them, or change the demands.");
        }
        if (skipped > 0) {
            remarks.warn(nodes.skipped(skipped, "demand"));
        }
        return demands;
    }

    static Cells goals(Table table, String name) {
        Match match = Match.named(name, table, Dimension.NUMBER);
        if (match == null) {
            throw new InputException("The goal is " + Wording.quote(name) + ", which is no column of " + table.name()
                    + ". Choose equal, hops, or one of " + Wording.titles(table) + ".");
        }
        boolean timed = match.column().hasTexts()
                && Double.isNaN(Dimension.NUMBER.parse(match.column().texts().get(0)));
        return new Cells(match, timed ? Dimension.TIME : Dimension.NUMBER, Range.POSITIVE);
    }

    /** Nodes may be called "source" and "target"; a matrix then shows by its first row's name being in its header. */
    private boolean looksLikeMatrix() {
        Column side = table.columns().get(0);
        return side != Key.SOURCE.find(table)
                && table.rowCount() == table.columns().size() - 1
                && table.columns().get(1).title().equals(side.text(0));
    }

    private void readList(Column sources, Column targets, @Nullable Cells goals) {
        List<Amounts> amounts = amounts();
        Match priority = Match.best(Key.PRIORITY, table, table.columns());
        Cells priorities = priority == null ? null : new Cells(priority, Key.PRIORITY);
        for (int row = 0; row < table.rowCount(); row++) {
            String source = nodes.id(table, row, sources);
            String target = nodes.id(table, row, targets);
            if (source == null || target == null) {
                skipped++;
                continue;
            }
            Demand demand = filled(amounts, row).demand(source, target, row);
            if (priorities != null && !Double.isNaN(priorities.get(row))) {
                demand = demand.withPriority(priorities.get(row));
            }
            demands.add(goals == null ? demand : demand.withGoal(goals.require(row)));
        }
        remarks.note(Wording.count(demands.size(), "demand") + " from " + table.name() + ": "
                + amounts.stream()
                        .map(amount -> "column " + Wording.quote(amount.column().title()) + " (" + amount.unit() + ")")
                        .collect(Collectors.joining(", "))
                + (priority == null
                        ? ""
                        : ", priority from " + Wording.quote(priority.column().title())) + ".");
    }

    private List<Amounts> amounts() {
        Match packets = Match.best(Key.RATE, table, table.columns());
        Match bits = Match.best(Key.BITRATE, table, table.columns());
        for (Column column : table.columns()) {
            // Titles such as "rate_mbps" and "Mbit/s" count bits by their unit alone.
            String unit = Heading.unitOf("_ " + column.title(), Dimension.BITRATE);
            boolean isCapacity = Match.best(Role.EDGE_CAPACITY, table, List.of(column)) != null;
            if (packets == null && bits == null && !isCapacity && Amounts.countsBits(unit, false)) {
                bits = new Match(table, column, unit);
            }
        }
        List<Amounts> amounts = new ArrayList<>();
        if (packets != null && (bits == null || packets.hasOwnName(Key.RATE) || !bits.hasOwnName(Key.BITRATE))) {
            amounts.add(new Amounts(packets, false));
        }
        if (bits != null && (packets == null || bits.hasOwnName(Key.BITRATE) || !packets.hasOwnName(Key.RATE))) {
            amounts.add(new Amounts(bits, true));
        }
        if (amounts.isEmpty()) {
            Key.RATE.require(table, EXPECTED);
        }
        return amounts;
    }

    private Amounts filled(List<Amounts> amounts, int row) {
        Amounts first = amounts.get(0);
        if (amounts.size() == 1 || amounts.get(1).column().isEmpty(row)) {
            return first;
        }
        if (!first.column().isEmpty(row)) {
            throw new InputException(
                    table.place(row) + ": both " + Wording.quote(first.column().title()) + " and "
                            + Wording.quote(amounts.get(1).column().title()) + " are given. Keep one of them.");
        }
        return amounts.get(1);
    }

    private void readMatrix(Key missingForAList, boolean needsGoals) {
        DemandMatrix matrix = DemandMatrix.of(table, nodes);
        if (matrix == null) {
            throw new InputException(Wording.missingColumn(table, missingForAList.title(), EXPECTED));
        }
        if (needsGoals) {
            throw new InputException("A matrix has no column of goals. List the demands, or choose equal or hops.");
        }
        skipped = matrix.addTo(demands);
        remarks.note(Wording.count(demands.size(), "demand") + " from " + matrix + ".");
    }
}
