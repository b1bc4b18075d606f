package org.sojourn.formats.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.bind.DemandTables;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.draft.Account;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Reads whichever files a user picks together as one network: a published topology or CSV edges, and CSV beside it. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /** Reads the files, telling CSV edges, nodes and demands apart by their headers. */
    public static GraphTables read(List<Source> sources) {
        List<Source> published = new ArrayList<>();
        List<Source> edges = new ArrayList<>();
        List<Source> nodes = new ArrayList<>();
        List<Table> demands = new ArrayList<>();
        for (Source source : sources) {
            if (Topologies.readerFor(source) != null || !CsvTables.hasKnownHeader(source)) {
                published.add(source);
            } else if (sources.size() == 1) {
                edges.add(source);
            } else {
                Table table = CsvTables.read(source);
                if (Key.SOURCE.find(table) == null) {
                    nodes.add(source);
                } else if (holdsDemands(table)) {
                    demands.add(table);
                } else {
                    edges.add(source);
                }
            }
        }
        if (edges.size() + Math.min(1, published.size()) != 1 || nodes.size() > edges.size() || demands.size() > 1) {
            throw new InputException(
                    Wording.list(sources.stream().map(Source::name).collect(Collectors.toList()))
                            + " are not one network. Choose a topology, or an edge table and at most"
                            + " one node table, and with"
                            + " either at most one table of demands.");
        }
        GraphTables graph = published.isEmpty()
                ? fromTables(edges.get(0), nodes.isEmpty() ? null : nodes.get(0))
                : Topologies.read(published);
        for (Table table : demands) {
            graph.note("Read " + Wording.count(DemandTables.read(table, graph).size(), "demand") + " from "
                    + table.name() + ".");
            graph.setDemands(table);
        }
        return graph;
    }

    private static boolean holdsDemands(Table table) {
        return table.columns().stream()
                        .anyMatch(column -> column.title()
                                .matches("(?i)(bit ?|packet.)?rate\\b.*|(bit)?rate_.*|demand.*|traffic.*"))
                && Match.best(Role.EDGE_DELAY, table, table.columns()) == null
                && table.columns().stream().noneMatch(column -> column.title().matches("(?i)capacity.*|weight|cost"));
    }

    private static GraphTables fromTables(Source edges, @Nullable Source nodes) {
        GraphTables graph = CsvGraphs.read(edges, nodes);
        Account.write(graph, "CSV", List.of());
        return graph;
    }
}
