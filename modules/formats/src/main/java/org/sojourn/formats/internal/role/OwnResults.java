package org.sojourn.formats.internal.role;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;

/** Tells Sojourn's results from the user's columns, also in files that have kept their titles but not their ids. */
public final class OwnResults {
    /** Titles that stand together only in our own tables: of an analysis, a tree and failures. */
    private static final List<Set<String>> SIGNATURES = List.of(
            Set.of("traffic", "latency", "jitter", "loss", "status"),
            Set.of("occupancy", "residence", "latency", "method"),
            Set.of("headroom", "latency", "loss"));

    private static final Set<String> FIRST = Set.of("probability", "traffic", "utilization", "occupancy", "headroom");
    private static final Set<String> MISTAKABLE = Set.of("probability", "capacity", "latency", "jitter", "loss");

    private OwnResults() {}

    /** Returns the columns that may fill a role unasked. */
    public static List<Column> usersColumns(Table table) {
        Set<String> titles = new HashSet<>();
        table.columns().stream().filter(column -> !column.isResult()).forEach(column -> titles.add(name(column)));
        boolean holdsResults = SIGNATURES.stream().anyMatch(titles::containsAll);
        boolean amongResults = false;
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            // Results follow the user's own columns, which may well include a "latency" or a "capacity".
            amongResults |= holdsResults && FIRST.contains(name(column));
            if (!column.isResult() && !(amongResults && MISTAKABLE.contains(name(column)))) {
                columns.add(column);
            }
        }
        return columns;
    }

    private static String name(Column column) {
        return Heading.simple(Heading.base(column.title()));
    }
}
