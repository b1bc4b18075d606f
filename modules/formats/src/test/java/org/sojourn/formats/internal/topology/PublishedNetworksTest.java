package org.sojourn.formats.internal.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.topology.Fixtures.analyze;
import static org.sojourn.formats.internal.topology.Fixtures.cells;
import static org.sojourn.formats.internal.topology.Fixtures.edges;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.formats.internal.draft.ParallelEdges;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.placement.Neighbours;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Network;
import org.sojourn.result.Analysis;
import org.sojourn.testing.Prerequisites;

/** The public collections, against the figures that their authors and an independent count give. */
class PublishedNetworksTest {
    private static List<Path> files(String folder, String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(Prerequisites.shared("networks/" + folder))) {
            List<Path> files = all.filter(
                            file -> file.getFileName().toString().matches(pattern) && Files.isRegularFile(file))
                    .sorted()
                    .collect(Collectors.toList());
            assertFalse(files.isEmpty(), folder);
            return files;
        }
    }

    private static GraphTables open(Path file) {
        return Topologies.read(List.of(Source.of(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoo", "topohub", "repetita", "rocketfuel", "sndlib", "traceroute"})
    void everyFileAnalysesWithNoOptions(String folder) throws IOException {
        for (Path file : files(folder, "(?!LICENSE|counts.tsv).*")) {
            Analysis analysis = analyze(open(file), Options.NONE);
            assertTrue(analysis.summary().number("throughput", 0) > 0, file::toString);
        }
    }

    @Test
    void zooMatchesItsCountsInBothFormats() throws IOException {
        List<String> rows = Files.readAllLines(Prerequisites.shared("networks/zoo/counts.tsv"));
        assertEquals(files("zoo", ".*\\.gml").size(), rows.size() - 1);
        for (String row : rows.subList(1, rows.size())) {
            List<String> expected = List.of(row.split("\t"));
            GraphTables gml = open(Prerequisites.shared("networks/zoo/" + expected.get(0) + ".gml"));
            GraphTables graphml = open(Prerequisites.shared("networks/zoo/" + expected.get(0) + ".graphml"));
            for (GraphTables graph : List.of(gml, graphml)) {
                List<Object> counts = List.of(
                        graph.nodeCount(),
                        graph.edgeCount(),
                        filled(graph.edges(), "LinkSpeedRaw"),
                        graph.nodeCount() - filled(graph.nodes(), "Latitude"),
                        new ParallelEdges(graph).extraCount(),
                        IntStream.range(0, graph.edgeCount())
                                .filter(edge -> graph.source(edge) == graph.target(edge))
                                .count(),
                        new Neighbours(graph).components().size());
                assertEquals(expected.subList(1, 8).toString(), counts.toString(), graph.name());
                assertFalse(edges(graph).contains(">"), graph.name());
            }
            assertEquals(sortedSpeeds(gml), sortedSpeeds(graphml), gml.name());
        }
    }

    private static long filled(Table table, String id) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> !table.column(id).isEmpty(row))
                .count();
    }

    private static List<String> sortedSpeeds(GraphTables graph) {
        return Arrays.stream(cells(graph.edges(), "capacity").split(",", -1))
                .sorted()
                .collect(Collectors.toList());
    }

    @Test
    void ecmpByHopsMatchesTopoHubsLoads() throws IOException {
        Options options = Options.NONE
                .with(Option.ROUTING, "ecmp")
                .with(Option.METRIC, "hops")
                .with(Option.DEMANDS, "uniform");
        for (Path file : files("topohub", ".*\\.json")) {
            JsonArray published = JsonParser.parseString(Files.readString(file))
                    .getAsJsonObject()
                    .getAsJsonArray("edges");
            Analysis analysis = analyze(open(file), options);
            Network network = analysis.network();
            assertEquals(2 * published.size(), network.linkCount());
            double busiest = largest(analysis, "traffic");
            for (int link = 0; link < network.linkCount(); link++) {
                JsonObject edge = published.get(network.edge(link)).getAsJsonObject();
                boolean forward = edge.get("source").getAsString().equals(network.nodeId(network.source(link)));
                assertEquals(
                        edge.getAsJsonObject(forward ? "ecmp_fwd" : "ecmp_bwd")
                                .get("uni")
                                .getAsDouble(),
                        100 * analysis.links().number("traffic", link) / busiest,
                        0.0051,
                        file::toString);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"Abilene, 1.277013", "rf1239_real_hard, 1.244494"})
    void busiestLinkMatchesRepetitasOwnEcmp(String name, double expected) {
        Analysis analysis = analyze(open(Prerequisites.shared("networks/repetita/" + name + ".graph")), Options.NONE);
        assertEquals(expected, largest(analysis, "demand_utilization"), 1e-6);
    }

    private static double largest(Analysis analysis, String column) {
        return IntStream.range(0, analysis.links().rowCount())
                .mapToDouble(analysis.links().column(column)::number)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "caida/as-rel.txt.gz, 41203, 121309, 1",
        "rocketfuel/1221/weights.intra, 108, 306, 3",
        "rocketfuel/1239/latencies.intra, 315, 1944, 1"
    })
    void sizesAreThoseOfTheCollections(String name, int nodes, int edges, int parts) {
        GraphTables graph = open(Prerequisites.shared("networks/" + name));
        assertEquals(
                List.of(nodes, edges, parts),
                List.of(
                        graph.nodeCount(),
                        graph.edgeCount(),
                        new Neighbours(graph).components().size()));
    }

    @Test
    void manyProbesMakeNoFalseHubAndNoNegativeDelay() {
        GraphTables graph = open(Prerequisites.shared("networks/traceroute/atlas-many-probes.json"));
        assertTrue(IntStream.range(0, graph.nodeCount())
                        .filter(node -> "192.168.1.1".equals(graph.label(node)))
                        .count()
                > 10);
        assertTrue(IntStream.range(0, graph.edgeCount())
                .allMatch(edge -> graph.edges().column("delay").number(edge) >= 0));
        assertFalse(graph.notes().toString().contains("limit of steps"));
    }
}
