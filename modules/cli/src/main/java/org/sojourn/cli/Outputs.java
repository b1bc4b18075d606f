package org.sojourn.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.placement.Placement;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.write.Content;
import org.sojourn.formats.internal.write.GexfOutput;
import org.sojourn.formats.internal.write.OutputFolder;
import org.sojourn.formats.internal.write.ResultFiles;
import org.sojourn.formats.internal.write.SummaryJson;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.PairTable;
import org.sojourn.report.internal.draw.Images;
import org.sojourn.report.internal.map.NetworkPicture;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.page.Report;

/** Which files a run writes, and their writing. */
final class Outputs {
    private static final List<String> KINDS = List.of("csv", "pairs", "gexf", "report", "png");
    private static final String GEXF = "graph.gexf";
    private static final String REPORT = "report.html";
    private static final String PICTURE = "network.png";
    /** Nodes and edges together; a graph file beyond this is larger than Gephi opens with its usual memory. */
    private static final int LARGEST_GRAPH = 300_000;

    private final Command command;
    private final @Nullable Path path;
    private final OutputFolder folder;
    private final Set<String> asked = new TreeSet<>();

    Outputs(Request request) {
        command = request.command();
        path = request.file(Request.OUT);
        folder = new OutputFolder(path == null ? Path.of("") : path, request.inputs());
        for (String list : request.all(Request.WRITE)) {
            asked.addAll(List.of(list.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*")));
        }
        for (String kind : asked) {
            if (!KINDS.contains(kind) && !kind.equals("summary")) {
                throw new InputException("The option --write names " + Wording.quote(kind) + ". Choose among "
                        + String.join(",", KINDS) + ", or summary for summary.json alone.");
            }
        }
    }

    private boolean wants(String kind, boolean suitsTheSize) {
        return path != null && (asked.isEmpty() ? suitsTheSize : asked.contains(kind));
    }

    /** Refuses a folder that will not do before the work starts, and has the fonts load meanwhile. */
    void prepare() {
        if (path != null) {
            folder.check(names());
        }
        if (wants("report", true) || wants("png", true)) {
            Background.start(Images::canDraw);
        }
    }

    private List<String> names() {
        List<String> names = new ArrayList<>(List.of(ResultFiles.SUMMARY));
        if (wants("csv", true)) {
            names.addAll(List.of(ResultFiles.NODES, ResultFiles.LINKS));
            names.addAll(command.ownFiles());
        }
        Map.of("pairs", ResultFiles.PAIRS, "gexf", GEXF, "report", REPORT, "png", PICTURE)
                .forEach((kind, name) -> {
                    if (wants(kind, true)) {
                        names.add(name);
                    }
                });
        return names;
    }

    PairTable pairs() {
        if (wants("pairs", false)) {
            return PairTable.ALWAYS;
        }
        return asked.isEmpty() || asked.contains("report") || command == Command.SIMULATE
                ? PairTable.AUTOMATIC
                : PairTable.NEVER;
    }

    boolean needsGraph(Network network) {
        return wants("gexf", isSmall(network)) || (isSmall(network) && (wants("png", true) || wants("report", true)));
    }

    private static boolean isSmall(Network network) {
        return network.nodeCount() + network.edgeCount() <= LARGEST_GRAPH;
    }

    /** Writes the files, and returns a sentence that says so. */
    String write(Outcome outcome, @Nullable GraphTables graph, SummaryJson summary, Console console) {
        if (path == null) {
            return "Nothing was written. Add --out DIR for the full tables, a report and a picture.";
        }
        console.announce("Writing");
        Network network = outcome.result().network();
        Map<String, Content> files = outcome.proposal()
                .map(ResultFiles::of)
                .or(() -> outcome.failures().map(ResultFiles::of))
                .orElseGet(() -> ResultFiles.of(outcome.result()));
        files.keySet().retainAll(names());
        double[][] positions = graph == null ? null : graph.positions();
        if (graph != null && wants("gexf", isSmall(network))) {
            double[][] drawn = positions == null ? Placement.of(graph).toArray() : positions;
            files.put(GEXF, new GexfOutput(graph, outcome.result(), drawn));
        }
        // The report says so where this Java has no fonts; only a picture that was asked for is then an error.
        Supplier<byte[]> picture = wants("png", asked.isEmpty() && NetworkPicture.suits(network) && Images.canDraw())
                ? Background.start(() -> NetworkPicture.png(outcome, positions, console.silent()))
                : null;
        if (wants("report", true)) {
            String page = Report.of(outcome, positions, console).standalone();
            files.put(REPORT, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        }
        if (picture != null) {
            files.put(PICTURE, out -> out.write(picture.get()));
        }
        files.remove(ResultFiles.SUMMARY);
        files.put(ResultFiles.SUMMARY, summary);
        summary.files(files.keySet());
        folder.write(files);
        if (wants("pairs", false) && !files.containsKey(ResultFiles.PAIRS)) {
            console.warn("Warning: There is no pairs.csv, since this run has no demands between pairs of nodes.");
        }
        warnOfLeftovers(path, files.keySet(), console);
        return "Wrote " + String.join(", ", files.keySet()) + " to " + path + ".";
    }

    /** An earlier run's files are not ours to delete, but must not pass for this run's. */
    private void warnOfLeftovers(Path directory, Set<String> written, Console console) {
        List<String> names = new ArrayList<>(
                List.of(ResultFiles.NODES, ResultFiles.LINKS, ResultFiles.PAIRS, GEXF, REPORT, PICTURE));
        for (Command any : Command.values()) {
            names.addAll(any.ownFiles());
        }
        names.removeIf(name -> written.contains(name)
                || !Files.exists(directory.resolve(name))
                || folder.isInput(directory.resolve(name)));
        if (!names.isEmpty()) {
            console.warn("Warning: " + directory + " also holds files that are not from this run: "
                    + String.join(", ", names) + ".");
        }
    }
}
