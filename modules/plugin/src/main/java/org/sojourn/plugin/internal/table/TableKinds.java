package org.sojourn.plugin.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.formats.internal.bind.CatalogueTables;
import org.sojourn.formats.internal.bind.DemandTables;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.ui.Messages;

/** What differs between demands, routes and catalogues: their columns, their files and their checks. */
final class TableKinds {
    private TableKinds() {}

    /** Returns the columns that the editor offers besides a table's own. */
    static List<String> furtherColumns(InputTable kind, Table table) {
        if (kind == InputTable.DEMANDS) {
            List<String> further = new ArrayList<>();
            for (Key key : List.of(Key.SOURCE, Key.TARGET, Key.RATE, Key.BITRATE, Key.PRIORITY)) {
                boolean otherAmount = (key == Key.RATE || key == Key.BITRATE) && table.rowCount() > 0;
                if (key.find(table) == null && !otherAmount) {
                    further.add(key.title());
                }
            }
            return further;
        }
        if (!table.columns().isEmpty()) {
            return List.of();
        }
        return kind == InputTable.ROUTES ? List.of("source", "target", "path", "share") : List.of("capacity", "price");
    }

    /** Reads a file, and refuses it with its line if it is unsound. A matrix of demands becomes a list. */
    static Table read(InputTable kind, Source source, GraphTables graph) {
        boolean published = kind == InputTable.DEMANDS && Topologies.readerFor(source) != null;
        Table table = published ? Topologies.readDemands(source).demands() : CsvTables.read(source);
        check(kind, table, graph);
        boolean matrix =
                kind == InputTable.DEMANDS && (Key.SOURCE.find(table) == null || Key.TARGET.find(table) == null);
        return matrix ? DemandTables.toTable(table.name(), DemandTables.read(table, null)) : table;
    }

    /**
     * Returns what a run would warn of: rows whose nodes are deleted or hidden, and which is the first.
     *
     * @throws InputException for the first mistake
     */
    static List<String> check(InputTable kind, Table table, GraphTables graph) {
        if (kind == InputTable.CATALOGUE) {
            CatalogueTables.read(table);
            return List.of();
        }
        Options noColumns = Options.NONE;
        for (Role role : Role.values()) {
            noColumns = noColumns.withColumn(role, RoleMapping.NO_COLUMN);
        }
        List<String> warnings = new ArrayList<>(bind(kind, table, new Job(graph, noColumns).skippingAbsent()));
        try {
            if (!warnings.isEmpty()) {
                bind(kind, table, new Job(graph, noColumns));
            }
        } catch (InputException firstLeftOut) {
            warnings.add(Messages.explain(firstLeftOut));
        }
        return warnings;
    }

    private static List<String> bind(InputTable kind, Table table, Job job) {
        return (kind == InputTable.DEMANDS ? job.demands(table) : job.routes(table))
                .bind()
                .network()
                .warnings();
    }
}
