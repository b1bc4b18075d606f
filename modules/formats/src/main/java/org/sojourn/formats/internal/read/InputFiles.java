package org.sojourn.formats.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.model.InputException;

/** Reads networks and demands in any format that needs no Gephi, which it knows by content. */
public final class InputFiles {
    private InputFiles() {}

    /** Reads a network from its files, with the columns of a node table if there is one. */
    public static GraphTables network(List<Source> sources, @Nullable Source nodes) {
        Source first = sources.get(0);
        if (first.head().isBlank()) {
            throw first.error("the file is empty. Copy or export it again.");
        }
        boolean isGexf = GexfReader.recognises(first);
        boolean isTable = isTable(first);
        if ((isGexf || isTable) && sources.size() > 1) {
            throw new InputException(first.name() + " and " + sources.get(1).name() + " cannot be one network."
                    + " Give a node table with --nodes, and demands with --demands.");
        }
        if (isTable) {
            return CsvGraphs.read(first, nodes);
        }
        GraphTables graph = isGexf ? GexfReader.read(first) : Topologies.read(sources);
        if (nodes != null) {
            NodeColumns.add(CsvTables.read(nodes), graph);
        }
        return graph;
    }

    /** Reads a demand file: a CSV list or matrix, or a published format, whose account goes to the graph's notes. */
    public static Table demands(Source source, @Nullable GraphTables graph) {
        if (isTable(source)) {
            return CsvTables.read(source);
        }
        GraphTables published = Topologies.readDemands(source);
        if (graph != null) {
            published.notes().stream()
                    .filter(note -> !graph.notes().contains(note))
                    .forEach(graph::note);
        }
        return published.demands();
    }

    /** Whether a file has one of the formats in which networks are published. */
    public static boolean isPublished(Source source) {
        return Topologies.readerFor(source) != null;
    }

    /** What has no other format is taken for a table, unless it starts as XML or JSON does, or has another's name. */
    static boolean isTable(Source source) {
        if (source.extension().matches("csv|tsv") && CsvTables.hasKnownHeader(source) && !looksNested(source)) {
            return true;
        }
        return !isPublished(source)
                && !looksNested(source)
                && (CsvTables.hasKnownHeader(source)
                        || !source.extension().matches("gml|graphml|gexf|xml|jsonl?|graph"));
    }

    private static boolean looksNested(Source source) {
        String start = source.head().stripLeading();
        return start.startsWith("<") || start.startsWith("{") || start.startsWith("[");
    }
}
