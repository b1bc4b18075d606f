package org.sojourn.formats.internal.write;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.formats.internal.bind.DemandTables;
import org.sojourn.formats.internal.bind.RouteTables;
import org.sojourn.model.Setting;
import org.sojourn.result.Failures;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;

/** The files of each kind of result, by name and in the order of writing, for an {@link OutputFolder}. */
public final class ResultFiles {
    public static final String NODES = "nodes.csv";
    public static final String LINKS = "links.csv";
    public static final String PAIRS = "pairs.csv";
    public static final String FAILURES = "failures.csv";
    public static final String OPTIMAL_EDGES = "optimal-edges.csv";
    public static final String OPTIMAL_NODES = "optimal-nodes.csv";
    public static final String OPTIMAL_ROUTES = "optimal-routes.csv";
    public static final String OPTIMAL_DEMANDS = "optimal-demands.csv";
    public static final String SUMMARY = "summary.json";

    private ResultFiles() {}

    /** Returns nodes.csv, links.csv, pairs.csv where the result has pairs, and summary.json. The map may be changed. */
    public static Map<String, Content> of(Result result) {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put(NODES, CsvOutput.of(result.nodes()));
        files.put(LINKS, CsvOutput.ofLinks(result));
        result.pairs().ifPresent(pairs -> files.put(PAIRS, CsvOutput.of(pairs)));
        files.put(SUMMARY, new SummaryJson(result));
        return files;
    }

    /** Returns the files of the intact network, and failures.csv. */
    public static Map<String, Content> of(Failures failures) {
        Map<String, Content> files = of(failures.intact());
        files.put(FAILURES, CsvOutput.of(failures.ranking()));
        return files;
    }

    /** Returns the files of the result after the change, and the change as input files. */
    public static Map<String, Content> of(Proposal proposal) {
        Result after = proposal.after();
        Map<String, Content> files = of(after);
        files.put(SUMMARY, new SummaryJson(after).before(proposal.before()));
        if (proposal.change() == Proposal.Change.CAPACITIES) {
            files.put(OPTIMAL_EDGES, CsvOutput.of(NetworkTables.edges(after)));
            files.put(OPTIMAL_NODES, CsvOutput.of(NetworkTables.nodes(after)));
        } else if (proposal.change() == Proposal.Change.ROUTES) {
            files.put(
                    OPTIMAL_ROUTES,
                    CsvOutput.of(
                            RouteTables.toTable(OPTIMAL_ROUTES, after.settings().get(Setting.ROUTES))));
        } else {
            files.put(
                    OPTIMAL_DEMANDS,
                    CsvOutput.of(DemandTables.toTable(
                            OPTIMAL_DEMANDS,
                            after.settings().get(Setting.DEMANDS).list())));
        }
        return files;
    }
}
