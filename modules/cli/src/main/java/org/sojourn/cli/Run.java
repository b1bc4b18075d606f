package org.sojourn.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.read.InputFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.write.SummaryJson;
import org.sojourn.model.Network;
import org.sojourn.model.Setting;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.report.internal.outcome.Outcome;

/** One run of a command: read, solve, write, and print a summary. */
final class Run {
    private static final int LARGE_LINKS = 2_000_000;

    private final Request request;
    private final Console console;
    private final Outputs outputs;
    private final Map<String, String> chosen = new LinkedHashMap<>();
    /** Kept only for graph.gexf and pictures: a large graph's tables take memory that the solver can use. */
    private @Nullable GraphTables graph;

    private String name = "";

    Run(Request request, Console console) {
        this.request = request;
        this.console = console;
        this.outputs = new Outputs(request);
    }

    void execute() {
        // A mistyped option should not have to wait for a large file.
        request.optionsOver(Options.NONE).settings();
        outputs.prepare();
        long started = System.nanoTime();
        console.announce("Reading");
        Problem problem = read();
        if (problem.network().linkCount() > LARGE_LINKS) {
            // The solver can then use the memory of the file's tables, which is quicker than to claim more.
            System.gc();
        }

        long read = System.nanoTime();
        console.announce("Solving");
        Outcome outcome = request.command()
                .tool()
                .solve(name, problem.network(), problem.settings().with(Setting.PAIRS, outputs.pairs()), console);
        long solved = System.nanoTime();
        SummaryJson summary = new SummaryJson(outcome.result())
                .chosen(chosen)
                .seconds("read", () -> (read - started) / 1e9)
                .seconds("solve", () -> (solved - read) / 1e9)
                .seconds("write", () -> (System.nanoTime() - solved) / 1e9);
        outcome.proposal().ifPresent(proposal -> summary.before(proposal.before()));
        // Nothing that can fail comes after the files are written.
        List<String> lines = Summary.of(outcome);
        String written = outputs.write(outcome, graph, summary, console);
        lines.forEach(console::print);
        console.print("");
        console.print(written);
        outcome.result().warnings().forEach(warning -> console.warn("Warning: " + warning));
    }

    private Problem read() {
        NetworkFile file = NetworkFile.open(request);
        GraphTables tables = file.tables();
        Options options = request.withRoles(request.optionsOver(file.saved().options()), tables);
        Inputs inputs = request.command().tool().select(file.saved()).withOptions(options);
        Source demands = request.source(Request.DEMANDS);
        Job job = inputs.job(tables)
                .demands(demands == null ? null : InputFiles.demands(demands, tables))
                .routes(table(Request.ROUTES))
                .catalogue(table(Request.CAPACITIES));
        // Only a project's own demands and routes may name nodes that have been deleted since.
        boolean allSaved =
                !file.saved().equals(Inputs.NONE) && request.fileNames().isEmpty();
        Problem problem = (allSaved ? job : job.refusingAbsent()).bind();
        Network network = inputs.network(problem);
        name = tables.name();
        chosen.putAll(options.asMap());
        chosen.put("network-file", name);
        chosen.putAll(request.fileNames());
        graph = outputs.needsGraph(network) ? tables : null;
        return new Problem(network, problem.settings());
    }

    private @Nullable Table table(String flag) {
        Source source = request.source(flag);
        return source == null ? null : CsvTables.read(source);
    }
}
