package org.sojourn.formats.internal.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.source.TopologyReader;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.trace.TraceReader;
import org.sojourn.model.InputException;

/** The readers of published networks, and the choice among them by a file's content. */
public final class Topologies {
    /** The first that recognises a file reads it. */
    private static final List<TopologyReader> READERS = List.of(
            new GraphmlReader(),
            new SndlibXmlReader(),
            new SndlibNativeReader(),
            new RepetitaReader(),
            new CaidaReader(),
            new RocketfuelMapReader(),
            new RocketfuelReader(),
            new TraceReader(),
            new NodeLinkReader(),
            new GmlReader());

    private Topologies() {}

    /** Returns the reader of a file's format, or null if it has none of these formats. */
    public static @Nullable TopologyReader readerFor(Source source) {
        for (TopologyReader reader : READERS) {
            if (reader.recognises(source)) {
                return reader;
            }
        }
        return null;
    }

    /** Whether Gephi should leave a file to Sojourn: any of these formats, but of GML and GraphML only the Zoo's. */
    public static boolean isPublishedTopology(Source source) {
        TopologyReader reader = readerFor(source);
        if (reader instanceof GmlReader || reader instanceof GraphmlReader) {
            return Zoo.recognises(source);
        }
        return reader instanceof NodeLinkReader ? NodeLinkReader.showsGraph(source) : reader != null;
    }

    /**
     * Reads one network from its files: a topology, perhaps with a file of demands, or any number of traces. A single
     * file is completed by its other half, if that lies beside it under its published name.
     */
    public static GraphTables read(List<Source> sources) {
        Map<TopologyReader, List<Source>> byReader = new LinkedHashMap<>();
        for (Source source : withCompanion(sources)) {
            byReader.computeIfAbsent(requireReader(source), reader -> new ArrayList<>())
                    .add(source);
        }
        List<GraphTables> parts = new ArrayList<>();
        byReader.forEach((reader, files) -> {
            if (reader.readsSeveral()) {
                parts.add(reader.read(files));
            } else {
                files.forEach(file -> parts.add(reader.read(List.of(file))));
            }
        });
        return join(parts);
    }

    /** Reads a file for the demands that it holds, which are in the result's {@link GraphTables#demands()}. */
    public static GraphTables readDemands(Source source) {
        GraphTables tables = requireReader(source).read(List.of(source));
        if (tables.demands().rowCount() == 0) {
            throw source.error("expected demands but found a network without any. Choose a file of demands.");
        }
        return tables;
    }

    private static List<Source> withCompanion(List<Source> sources) {
        Source first = sources.get(0);
        Source companion = sources.size() == 1 ? Companions.of(first, requireReader(first)) : null;
        return companion == null ? sources : List.of(first, companion);
    }

    private static TopologyReader requireReader(Source source) {
        TopologyReader reader = readerFor(source);
        if (reader == null) {
            if (source.head().isBlank()) {
                throw source.error("the file is empty. Copy or export it again.");
            }
            String first = Fields.firstLine(source);
            throw source.error(
                    1,
                    "expected GML, GraphML, SNDlib, REPETITA, Rocketfuel, node-link JSON, CAIDA or"
                            + " traceroutes but found " + (first.isEmpty() ? "only comments" : Wording.quote(first))
                            + ". Check that this is the right file.");
        }
        return reader;
    }

    private static GraphTables join(List<GraphTables> parts) {
        Map<Boolean, List<GraphTables>> byKind = parts.stream()
                .collect(Collectors.partitioningBy(
                        part -> part.edgeCount() == 0 && part.demands().rowCount() > 0));
        List<GraphTables> networks = byKind.getOrDefault(false, List.of());
        List<GraphTables> matrices = byKind.getOrDefault(true, List.of());
        if (networks.isEmpty()) {
            throw new InputException(parts.get(0).name() + ": the file holds demands but no links. Import it together"
                    + " with its network, or give it as that network's demands.");
        }
        if (networks.size() > 1) {
            throw twoNetworks(networks.get(0).name(), networks.get(1).name());
        }
        if (matrices.size() > 1) {
            throw new InputException(matrices.get(0).name() + " and "
                    + matrices.get(1).name() + " are two sets of demands. Choose one.");
        }
        matrices.forEach(matrix -> takeDemands(matrix, networks.get(0)));
        return networks.get(0);
    }

    private static void takeDemands(GraphTables matrix, GraphTables network) {
        Table demands = matrix.demands();
        for (Column ends : List.of(demands.column("source"), demands.column("target"))) {
            for (int row = 0; row < demands.rowCount(); row++) {
                if (network.findNode(ends.text(row)) < 0) {
                    throw new InputException(demands.place(row) + ": " + network.name() + " has no node "
                            + Wording.quote(ends.text(row)) + ". Choose the demands of this network.");
                }
            }
        }
        matrix.notes().stream().filter(note -> !network.notes().contains(note)).forEach(network::note);
        if (network.demands().rowCount() > 0) {
            network.note("They replace the demands of " + network.name() + ".");
        }
        network.setDemands(demands);
    }

    static InputException twoNetworks(String one, String other) {
        return new InputException(one + " and " + other + " are two networks. Import one at a time.");
    }
}
