package org.sojourn.formats.internal.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.topology.Fixtures.analyze;
import static org.sojourn.formats.internal.topology.Fixtures.assertNoted;
import static org.sojourn.formats.internal.topology.Fixtures.cells;
import static org.sojourn.formats.internal.topology.Fixtures.edges;
import static org.sojourn.formats.internal.topology.Fixtures.parse;
import static org.sojourn.formats.internal.topology.Fixtures.read;
import static org.sojourn.formats.internal.topology.Fixtures.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.read.PickedFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;

class FormatsTest {
    @Test
    void zooKeepsEveryLinkAndFindsItsSpeed() {
        GraphTables graph = read("isles.gml");
        assertEquals("0-1,1-0,1-2,2-3,3-0,3-3", edges(graph));
        assertEquals("10000000000,2500000000,45000000,40000000000,100000000,", cells(graph.edges(), "capacity"));
        assertEquals("Oban & Mull", graph.label(0));
        assertNoted(graph, "No speed is given for 1 of 6 links");
        assertNoted(graph, "No length or delay is known for 3 of 6 links");
        assertNoted(graph, "1 link not yet built");
        assertNoted(graph, "only a bound or a range");
        assertNoted(graph, "1 extra link");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "45 Mbps DS-3|45e6",
                "OC192/STM64|9953.28e6",
                "STM-64x2|19906.56e6",
                "2x10Gb/s|20e9",
                "3 x 622Mbps|1866e6",
                "POS OC-48|2488.32e6",
                "OC-192c|9953.28e6",
                "8*GbE|8e9",
                "E1|2.048e6",
                "9600 bit/s|9600",
                "20mb/s|20e6",
                "Lit Fibre (10 Gbps)|10e9",
                "2.5 G|2.5e9",
                "1-20Gbps|NaN",
                "< 2.5 Gbps|NaN",
                "155Mbs/1Gbps|NaN",
                "34/45 Mbit/s|NaN",
                "OC3 and below/STM1|NaN",
                "Yellow|NaN",
                "1Q 2003|NaN",
                "TAT-14|NaN",
                "10 km|NaN",
                "10 MB/s|NaN",
                "2,5 Gbps|NaN"
            })
    void labelGivesASpeedOnlyIfItIsPlain(String label, double speed) {
        assertEquals(speed, SpeedLabel.of(label).total(), 1);
    }

    @Test
    void otherGmlHonoursDirectionAndWeights() {
        String nodes = "node [ id 1 graphics [ x 4 y 5 ] ] node [ id 2 ]";
        String links = " edge [ source 1 target 2 value 0 ] edge [ source 1 target 2 value 2.5 ]";
        GraphTables graph = parse("a", "graph\n[ " + links + nodes + " directed 1 ]");
        assertEquals("1>2,1>2", edges(graph));
        assertEquals("0,2.5", cells(graph.edges(), "weight"));
        assertEquals("4,", cells(graph.nodes(), "x"));
        assertEquals("1-2,1-2", edges(parse("a", "graph [ " + nodes + links + " ]")));
    }

    @Test
    void otherGraphmlHonoursDirectionDefaultsAndNesting() {
        GraphTables graph = read("mill.graphml");
        assertEquals("saw>kiln,kiln-yard,saw>kiln,yard-saw", edges(graph));
        assertEquals("0,3,3,3", cells(graph.edges(), "weight"));
        assertEquals("250,,,", cells(graph.edges(), "Delay (us)"));
        assertEquals("Sägewerk", graph.label(0));
        assertEquals("belt", graph.edgeId(2));
    }

    @Test
    void gephiKeepsTheFilesThatAreNotOurs() {
        assertTrue(Topologies.isPublishedTopology(Source.of(Fixtures.path("isles.gml"))));
        assertFalse(Topologies.isPublishedTopology(Source.of(Fixtures.path("mill.graphml"))));
        assertFalse(Topologies.isPublishedTopology(Source.of("settings.json", "{\"colour\": 1}")));
        for (String other : List.of(
                "digraph {\n graph [rankdir=LR]\n}",
                "<gexf><graph/></gexf>",
                "source,target\na,b",
                "a b 1",
                "1 2 5 ms")) {
            assertNull(Topologies.readerFor(Source.of("other", other)), other);
        }
    }

    @Test
    void sndlibTakesOnlyInstalledCapacityInTheStatedUnit() {
        GraphTables graph = read("alps.txt");
        assertEquals("Graz-Bern,Graz-Trento", edges(graph));
        assertEquals("4000,", cells(graph.edges(), "capacity"));
        assertEquals("46.95,47.07,46.07", cells(graph.nodes(), "latitude"));
        assertEquals(42.5, analyze(graph, Options.NONE).links().number("bitrate", 1), 1e-9);
    }

    @Test
    void sndlibWithBothDirectionsIsDirectedAndPixelsAreNoDegrees() {
        GraphTables graph = read("alps.xml");
        assertEquals("Bern>Graz,Graz>Bern", edges(graph));
        assertEquals("40000000,", cells(graph.edges(), "capacity"));
        assertEquals("2500000", cells(graph.demands(), "bitrate"));
        assertEquals("absent", cells(graph.nodes(), "latitude"));
        assertNoted(graph, "states no unit");
    }

    @ParameterizedTest
    @CsvSource({
        "'', %d.00 4.00, absent",
        "'', 40%d.50 4.25, absent",
        "origin = arbitrary positions, %d.75 4.25, absent",
        "'', %d.75 4.21, 4.21",
        "'', %d.15 4.21, 4.35"
    })
    void sndlibTellsDegreesFromPixelsAndMinutes(String meta, String position, String latitude) {
        String nodes = IntStream.range(0, 9)
                .mapToObj(n -> "N" + n + " ( " + String.format(position, n) + " )\n")
                .collect(Collectors.joining());
        GraphTables graph =
                parse("a", "META (\n" + meta + "\n)\nNODES (\n" + nodes + ")\nLINKS (\nL ( N0 N1 ) 0 0 0 0 ( )\n)");
        assertEquals(latitude, cells(graph.nodes(), "latitude").split(",")[0].replaceFirst("(\\...).*", "$1"));
    }

    @Test
    void separateMatrixReplacesTheNetworksDemands() throws IOException {
        Source matrix = Source.of("matrix.xml", text("alps.xml").replaceAll("(?s)<links>.*</links>", "<links/>"));
        GraphTables graph = Topologies.read(List.of(matrix, Source.of(Fixtures.path("alps.txt"))));
        assertEquals("2500000", cells(graph.demands(), "bitrate"));
        assertEquals(2, graph.edgeCount());
        assertEquals(1, Topologies.readDemands(matrix).demands().rowCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fjords.graph", "fjords.0000.demands"})
    void repetitaFindsItsOtherHalf(String name) {
        GraphTables graph = read(name);
        assertEquals("0>1,1>0,1>2,2>1", edges(graph));
        assertEquals("10,10,40,45", cells(graph.edges(), "cost"));
        assertEquals("0.512,0.512,0,0", cells(graph.edges(), "delay"));
        assertEquals("60.39,59.91,", cells(graph.nodes(), "latitude"));
        assertEquals(0.5, analyze(graph, Options.NONE).links().number("demand_utilization", 2), 1e-12);
        assertNoted(graph, "faster than light on 2 links");
    }

    @Test
    void repetitaKeepsRocketfuelsMilliseconds() {
        GraphTables graph = parse(
                "a",
                "NODES 2\nlabel x y\nPeel,+Man7 0 0\nRamsey,+Man30 0 0\nEDGES 1\nlabel src dest weight"
                        + " bw delay\nL 0 1 400 10 3");
        assertEquals("3", cells(graph.edges(), "delay"));
    }

    @Test
    void rocketfuelJoinsItsTwoFilesByTheirRouters() {
        GraphTables graph = read("weights.intra");
        assertEquals("2.5,2.5,4,4", cells(graph.edges(), "cost"));
        assertEquals("1,1,3,3", cells(graph.edges(), "delay"));
        assertEquals("absent", cells(graph.edges(), "weight"));
        assertEquals("4,4,2.5,2.5", cells(read("latencies.intra").edges(), "cost"));
    }

    @Test
    void rocketfuelSaysWhenItCannotTellWeightsFromLatencies() throws IOException {
        assertNoted(parse("map", text("latencies.intra")), "were taken as routing costs");
    }

    @Test
    void rocketfuelMapListsEachLinkOnce() {
        GraphTables graph = read("man.cch");
        assertEquals("7-12,7-30,7--4", edges(graph));
        assertEquals("core.peel.example", graph.label(0));
        assertEquals("1,0,0,0", cells(graph.nodes(), "backbone"));
    }

    @Test
    void caidasTypeIsNoWeight() {
        GraphTables graph = read("as-rel.txt");
        assertEquals("64496-64497,64497-64498,64496-64498", edges(graph));
        assertEquals("provider to customer,peers,siblings", cells(graph.edges(), "relationship"));
        assertEquals(1, graph.edges().columns().size());
    }

    @Test
    void topoHubKeepsIdsAndSendsDemandsBothWays() {
        GraphTables graph = read("hub.json");
        assertEquals("7-20,20-3", edges(graph));
        assertEquals("50,51,53", cells(graph.nodes(), "latitude"));
        assertEquals(0.55615, graph.edges().column("delay").number(0), 1e-12);
        assertEquals("7,3", cells(graph.demands(), "source"));
    }

    @Test
    void topoHubsLengthsBetweenPixelsAreNotUsed() throws IOException {
        GraphTables graph = parse("a", text("hub.json").replace("[9.5,", "[409.5,"));
        assertEquals("absent", cells(graph.edges(), "delay"));
        assertEquals("absent", cells(graph.nodes(), "latitude"));
    }

    @Test
    void networkxsLayoutIsNoMapAndItsTuplesAreIds() {
        GraphTables graph = parse(
                "a",
                ("{'directed': true, 'nodes': [{'id': [0, 1], 'pos': [0.3, -0.7]}, {'id': 'b'}],"
                                + "'links': [{'source': [0, 1], 'target': 'b', 'weight': 2, 'note':"
                                + " NaN}, {'source': [0, 1], 'target': 'b'}]}")
                        .replace('\'', '"'));
        assertEquals("(0, 1)>b,(0, 1)>b", edges(graph));
        assertEquals("2,", cells(graph.edges(), "weight"));
        assertEquals("absent", cells(graph.nodes(), "latitude"));
    }

    @Test
    void pastedAndEditedJsonIsRead() {
        String json = "```json\n// it's a 'ring\n{'nodes': [{'id': 7, 'label': 'a\\',]//'}, {'id': 8},],\n"
                + "'links': [{'source': 7.0, 'target': 8,}]}\n```";
        GraphTables graph = parse("a", json.replace('\'', '"'));
        assertEquals("7-8", edges(graph));
        assertEquals("a\",]//", graph.label(0));
    }

    @Test
    void xmlIsReadInTheEncodingThatItDeclares() {
        String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='Łódź'/></graph></graphml>";
        assertEquals(
                "Łódź",
                Topologies.read(List.of(Source.of("a", xml.getBytes(Charset.forName("ISO-8859-2")))))
                        .nodeId(0));
    }

    @Test
    void csvFilesAreToldApartByTheirHeaders() {
        GraphTables graph = PickedFiles.read(List.of(
                Source.of("1", "from,to,rate\na,b,7"),
                Source.of("2", "id,label\nb,Bee"),
                Source.of("3", "source,target,capacity\na,b,1G")));
        assertEquals("a>b", edges(graph));
        assertEquals("Bee", graph.label(graph.findNode("b")));
        assertEquals("7", cells(graph.demands(), "rate"));
    }

    @Test
    void warnsOfFilesCutBetweenTwoLines() throws IOException {
        List<String> relationships = IntStream.range(1, 1000)
                .mapToObj(system -> system + "|" + (1 + system * 389 % 1000) + "|0")
                .collect(Collectors.toList());
        assertEquals(List.of(), parse("as", String.join("\n", relationships)).warnings());
        assertEquals(
                1,
                parse("as", String.join("\n", relationships.subList(0, 400)))
                        .warnings()
                        .size());
        String trace = Fixtures.text("traceroute.txt");
        assertEquals(List.of(), parse("trace", trace).warnings());
        assertNoted(parse("trace", trace.substring(0, trace.indexOf(" 3  *"))), "stops at hop 2");
    }

    @Test
    void lengthsMayBeQuoted() throws IOException {
        assertEquals(
                cells(read("hub.json").edges(), "delay"),
                cells(
                        parse("hub", Fixtures.text("hub.json").replaceAll("(111.23|222.45)", "\"$1\""))
                                .edges(),
                        "delay"));
    }

    @Test
    void readsTheJsonThatGephiExports() {
        GraphTables graph = parse(
                "export.json",
                ("{'options':{'type':'mixed'},'nodes':[{'key':'1','attributes':{'label':'A'}},{'key':'0'}],'edges':["
                                + "{'key':'e','source':'1','target':'0','attributes':{'weight':2}},"
                                + "{'key':'f','source':'0','target':'1','undirected':true,'attributes':{'weight':3}}]}")
                        .replace('\'', '"'));
        assertEquals("1>0,0-1", edges(graph));
        assertEquals("2,3", cells(graph.edges(), "weight"));
        assertEquals("A", graph.label(graph.findNode("1")));
    }
}
