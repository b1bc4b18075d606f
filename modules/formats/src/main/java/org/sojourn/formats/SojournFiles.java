package org.sojourn.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.bind.CatalogueTables;
import org.sojourn.formats.internal.bind.DemandTables;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.RouteTables;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.options.RoleChoices;
import org.sojourn.formats.internal.read.InputFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.write.OutputFolder;
import org.sojourn.formats.internal.write.ResultFiles;
import org.sojourn.model.Catalogue;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Routes;
import org.sojourn.result.Failures;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;

/**
 * Reads the files that the command line reads, and writes its CSV files and summary.json.
 *
 * <pre>{@code
 * SojournFiles files = new SojournFiles().defaultValue("capacity", "10 Gbps");
 * Network network = files.readNetwork(Path.of("edges.csv"));
 * Settings settings = Settings.defaults().with(Setting.DEMANDS, files.readDemands(Path.of("demands.csv")));
 * files.write(Sojourn.analyze(network, settings), Path.of("results"));
 * }</pre>
 *
 * <p>Formats are known by content: CSV, GEXF, GraphML, GML and the published topologies, each also when gzipped. An
 * instance remembers what it has read, and never writes over that; it is not for several threads at once. Every method
 * throws {@link InputException} for a file that cannot be read or written.
 */
public final class SojournFiles {
    private final List<Path> inputs = new ArrayList<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<String> furtherColumns = new ArrayList<>();
    private Options defaults = Options.NONE;

    /** Starts with every role guessed from the columns' titles. */
    public SojournFiles() {}

    /** Fills a role, such as "capacity" or "node.delay", from this column in the networks read from now on. */
    public SojournFiles mapColumn(String role, String column) {
        columns.put(role, column);
        return this;
    }

    /** Fills a role's empty cells with a value, such as "10 Gbps", in the networks read from now on. */
    public SojournFiles defaultValue(String role, String value) {
        defaults = RoleChoices.withDefault(defaults, role, value);
        return this;
    }

    /** Keeps a further column of numbers in the networks read from now on, for sums or for gravity demands. */
    public SojournFiles keepColumn(String column) {
        furtherColumns.add(column);
        return this;
    }

    /** Reads a network. Its notes say which column filled which role. Its demands are for {@link #readDemands}. */
    public Network readNetwork(Path file) {
        return readNetwork(List.of(file));
    }

    /** Reads one network from several files, as of traceroutes. */
    public Network readNetwork(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("No file is named. Name at least one.");
        }
        return network(files, null);
    }

    /** Reads a network, with the columns of a node table. */
    public Network readNetwork(Path file, Path nodeTable) {
        return network(List.of(file), open(nodeTable));
    }

    private Network network(List<Path> files, @Nullable Source nodes) {
        GraphTables graph = InputFiles.network(files.stream().map(this::open).collect(Collectors.toList()), nodes);
        Options options = defaults;
        for (Map.Entry<String, String> choice : columns.entrySet()) {
            options = RoleChoices.withColumn(options, graph, choice.getKey(), choice.getValue());
        }
        return new Job(graph, options).network(furtherColumns);
    }

    /** Reads a list or a matrix of demands, or those that a published network holds. */
    public Demands readDemands(Path file) {
        return Demands.of(DemandTables.read(InputFiles.demands(open(file), null), null));
    }

    /** Reads routing tables or paths. */
    public Routes readRoutes(Path file) {
        return RouteTables.read(CsvTables.read(open(file)), null);
    }

    /** Reads the capacities that can be bought, with their prices. */
    public Catalogue readCatalogue(Path file) {
        return CatalogueTables.read(CsvTables.read(open(file)));
    }

    /** Writes nodes.csv, links.csv, pairs.csv where there are pairs, and summary.json: all of them or none. */
    public void write(Result result, Path folder) {
        new OutputFolder(folder, inputs).write(ResultFiles.of(result));
    }

    /** Writes the result after an optimiser's change, and the change as optimal-edges, -routes or -demands.csv. */
    public void write(Proposal proposal, Path folder) {
        new OutputFolder(folder, inputs).write(ResultFiles.of(proposal));
    }

    /** Writes the result of the intact network, and failures.csv. */
    public void write(Failures failures, Path folder) {
        new OutputFolder(folder, inputs).write(ResultFiles.of(failures));
    }

    private Source open(Path file) {
        inputs.add(file);
        return Source.of(file);
    }
}
