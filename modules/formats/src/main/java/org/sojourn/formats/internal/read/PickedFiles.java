package org.sojourn.formats.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.bind.DemandTables;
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

/** Files that a user picked together, without saying which is the network, the node table and the demands. */
public final class PickedFiles {
    private PickedFiles() {}

    /** Reads the files as one network with its account, telling the tables apart by their headers. */
    public static GraphTables read(List<Source> sources) {
        List<Source> network = new ArrayList<>();
        List<Source> nodes = new ArrayList<>();
        List<Table> demands = new ArrayList<>();
        for (Source source : sources) {
            Table table = sources.size() > 1 && InputFiles.isTable(source) ? CsvTables.read(source) : null;
            if (table != null && Key.SOURCE.find(table) == null) {
                nodes.add(source);
            } else if (table != null && holdsDemands(table)) {
                demands.add(table);
            } else {
                network.add(source);
            }
        }
        if (network.isEmpty()
                || nodes.size() > 1
                || demands.size() > 1
                || (network.size() > 1 && !network.stream().allMatch(InputFiles::isPublished))) {
            throw new InputException(
                    Wording.list(sources.stream().map(Source::name).collect(Collectors.toList()))
                            + " are not one network. Choose a topology or an edge table, with at most one"
                            + " node table and one table of demands.");
        }
        GraphTables graph = InputFiles.network(network, nodes.isEmpty() ? null : nodes.get(0));
        boolean isTable = InputFiles.isTable(network.get(0));
        if (isTable || !InputFiles.isPublished(network.get(0))) {
            Account.write(graph, isTable ? "CSV" : "GEXF", List.of());
        }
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
}
