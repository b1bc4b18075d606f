package org.sojourn.formats.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Reads networks and demands in any format that needs no Gephi, which it knows by content. */
public final class InputFiles {
    private InputFiles() {}

    /** Reads a network from its files, with the columns of a node table if there is one. */
    public static GraphTables network(List<Source> sources, @Nullable Source nodes) {
        Source first = sources.get(0);
        if (sources.size() > 1) {
            throw new InputException(first.name() + " and " + sources.get(1).name() + " cannot be one network."
                    + " Give a node table with --nodes, and demands with --demands.");
        }
        return CsvGraphs.read(first, nodes);
    }

    /** Reads a demand file: a CSV list or matrix, or a published format, whose account goes to the graph's notes. */
    public static Table demands(Source source, GraphTables graph) {
        return CsvTables.read(source);
    }
}
