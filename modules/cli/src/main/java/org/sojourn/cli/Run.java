package org.sojourn.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.read.InputFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.write.SummaryJson;
import org.sojourn.model.Setting;
import org.sojourn.report.internal.outcome.Outcome;

/** One run of a command: read, solve, write, and print a summary. */
final class Run {
    private final Request request;
    private final Console console;
    private final Outputs outputs;
    private final Map<String, String> chosen = new LinkedHashMap<>();
    /** Kept only for graph.gexf and the picture: a large graph's tables take memory that the solver can use. */
    private @Nullable NetworkFile file;

    private String name = "";

    Run(Request request, Console console) {
        this.request = request;
        this.console = console;
        this.outputs = new Outputs(request);
    }

    void execute() {
        request.optionsOver(Options.NONE).settings();
        outputs.check();
        long started = System.nanoTime();
        console.announce("Reading");
        Problem problem = read();
        long read = System.nanoTime();
        console.announce("Solving");
        Outcome outcome = request.command()
                .run(name, problem.network(), problem.settings().with(Setting.PAIRS, outputs.pairs()), console);
        long solved = System.nanoTime();
        SummaryJson summary = new SummaryJson(outcome.result())
                .chosen(chosen)
                .seconds("read", () -> (read - started) / 1e9)
                .seconds("solve", () -> (solved - read) / 1e9)
                .seconds("write", () -> (System.nanoTime() - solved) / 1e9);
        outcome.proposal().ifPresent(proposal -> summary.before(proposal.before()));
        String written = outputs.write(outcome, file, summary, console);
        new Summary(outcome, console).print();
        console.print("");
        console.print(written);
        outcome.result().warnings().forEach(warning -> console.warn("Warning: " + warning));
    }

    private Problem read() {
        NetworkFile network = NetworkFile.open(request.networks(), request.file(Request.NODES));
        Options options = request.withRoles(request.optionsOver(network.savedOptions()), network.tables());
        Job job = network.job(options)
                .routes(table(Request.ROUTES))
                .catalogue(table(Request.CAPACITIES));
        Path demands = request.file(Request.DEMANDS);
        Problem problem = job.demands(demands == null ? null : InputFiles.demands(Source.of(demands), network.tables()))
                .bind();
        name = network.tables().name();
        chosen.putAll(options.asMap());
        chosen.putAll(request.fileNames());
        file = outputs.needsGraph(problem.network()) ? network : null;
        return problem;
    }

    private @Nullable Table table(String flag) {
        Path path = request.file(flag);
        return path == null ? null : CsvTables.read(Source.of(path));
    }
}
