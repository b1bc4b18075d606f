package org.sojourn.formats.internal.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.formats.internal.topology.Fixtures.analyze;
import static org.sojourn.formats.internal.topology.Fixtures.assertNoted;
import static org.sojourn.formats.internal.topology.Fixtures.cells;
import static org.sojourn.formats.internal.topology.Fixtures.edges;
import static org.sojourn.formats.internal.topology.Fixtures.parse;
import static org.sojourn.formats.internal.topology.Fixtures.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.placement.Neighbours;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.topology.Topologies;

class TracesTest {
    private static void assertDelays(GraphTables graph, String column, double... expected) {
        assertArrayEquals(
                expected,
                IntStream.range(0, graph.edgeCount())
                        .mapToDouble(graph.edges().column(column)::number)
                        .toArray(),
                1e-3);
    }

    @Test
    void atlasKeepsPrivateAddressesAndSilencesApart() {
        GraphTables graph = read("atlas.jsonl");
        assertEquals(
                "probe 1>192.168.1.1 after probe 1,192.168.1.1 after probe 1>silent 1,silent 1>192.0.2.9,"
                        + "probe 2>192.168.1.1 after probe 2,192.168.1.1 after probe 2>silent 2,silent 2>192.0.2.9",
                edges(graph));
        assertDelays(graph, "delay", 1, 2, 2, 2, 5, 5);
        assertNoted(graph, "1 trace in which no hop answered");
        assertEquals((10 + 24) / 4.0, analyze(graph, Options.NONE).summary().number("latency", 0), 1e-3);
    }

    @Test
    void mtrsDeviationIsThatOfTwoCrossings() {
        GraphTables graph = read("mtr.json");
        assertDelays(graph, "delay", 1, 3, 3);
        assertDelays(graph, "delay_sd", 0, 2, 2);
        assertEquals("far.example", graph.label(graph.findNode("192.0.2.9")));
    }

    @Test
    void severalRespondersShareTheWeight() {
        GraphTables graph = read("traceroute.txt");
        assertEquals(
                "source 1>fd00::1 after source 1,fd00::1 after source 1>2001:db8::2,2001:db8::2>2001:db8::9,"
                        + "fd00::1 after source 1>2001:db8::3,2001:db8::3>2001:db8::9",
                edges(graph));
        assertDelays(graph, "weight", 1, 2 / 3.0, 2 / 3.0, 1 / 3.0, 1 / 3.0);
        assertDelays(graph, "delay", 1, 2, 3, 3, 2);
    }

    @Test
    void scamperHasPlainAndMultipathTraces() {
        assertEquals(
                "origin 192.0.2.1>192.0.2.2,192.0.2.2>silent 1,silent 1>192.0.2.5,origin 198.51.100.1>198.51.100.2,"
                        + "198.51.100.2>198.51.100.3,198.51.100.2>198.51.100.4",
                edges(read("scamper.jsonl")));
    }

    @Test
    void formatsMixAndMeetAtPublicAddresses() {
        GraphTables graph = read("mtr.json", "atlas.jsonl");
        assertEquals(1, new Neighbours(graph).components().size());
        assertEquals(3, analyze(graph, Options.NONE).nodes().number("traffic", graph.findNode("192.0.2.9")), 1e-9);
    }

    @Test
    void windowsPrintsTheAddressLast() {
        GraphTables graph = parse(
                "a",
                "Tracing route to far.example [192.0.2.9]\nover a maximum of 30 hops:\n\n  1    <1 ms  "
                        + "  <1 ms    <1 ms  192.0.2.1\n"
                        + "  2     *        *        *     Request timed out.\n  3     *   8 ms   9 ms "
                        + " far.example [192.0.2.9]\n\nTrace complete.\n");
        assertEquals("source 1>192.0.2.1,192.0.2.1>silent 1,silent 1>192.0.2.9", edges(graph));
        assertDelays(graph, "delay", 0.25, 2, 2);
    }

    @Test
    void runsShareAnOriginOnlyIfTheyLeaveTheSameWay() {
        List<Source> runs = IntStream.of(2, 3, 4)
                .mapToObj(run -> Source.of("run" + run, " 1 192.168.0.1 1 ms\n 2 192.0.2." + run / 2 + " 3 ms\n"))
                .collect(Collectors.toList());
        assertEquals("2,,,1,,", cells(Topologies.read(runs).nodes(), "arrival"));
    }

    @Test
    void loopsAreErasedAndACutOffLineIsReported() {
        GraphTables graph = parse(
                "a", "1 192.0.2.1 2 ms\n2 192.0.2.2 4 ms\n3 192.0.2.1 6 ms\n4 192.0.2.3 8 ms\n5 192.0.2.3 8 ms  7.");
        assertEquals("source 1>192.0.2.1,192.0.2.1>192.0.2.3", edges(graph));
        assertNoted(graph, "stops in the middle of line 5");
    }

    @Test
    void slowRouterDoesNotLengthenThePath() {
        GraphTables graph = parse("a", "1 192.0.2.1 4 ms\n2 192.0.2.2 160 ms\n3 192.0.2.3 10 ms\n4 192.0.2.4 12 ms\n");
        assertEquals(6, analyze(graph, Options.NONE).summary().number("latency", 0), 0.5);
        assertNoted(graph, "falls from one hop to the next at 1 hop");
    }

    /** Probes reach one target through a random tree, whose links have known delays and deviations. */
    @Property(tries = 10, seed = "7")
    void knownDelaysAreRecoveredFromNoisyTraces(@ForAll long seed) {
        Random random = new Random(seed);
        int routers = 12;
        int[] next = IntStream.range(0, routers)
                .map(router -> router == 0 ? -1 : random.nextInt(router))
                .toArray();
        double[] delay = random.doubles(routers, 3, 9).toArray();
        double[] deviation = random.doubles(routers, 0.3, 0.6).toArray();
        StringBuilder results = new StringBuilder();
        for (int trace = 0; trace < 150 * routers; trace++) {
            List<String> hops = new ArrayList<>();
            double mean = 0;
            double variance = 0;
            for (int router = trace % routers; next[router] >= 0; router = next[router]) {
                mean += 2 * delay[router];
                variance += 2 * deviation[router] * deviation[router];
                hops.add("{\"addr\":\"192.0.2." + next[router] + "\",\"probe_ttl\":" + (hops.size() + 1) + ",\"rtt\":"
                        + (mean + Math.sqrt(variance) * random.nextGaussian()) + "}");
            }
            results.append("{\"type\":\"trace\",\"src\":\"192.0.2." + trace % routers + "\",\"hops\":" + hops + "}\n");
        }
        GraphTables graph = parse("a", results.toString());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int router = Integer.parseInt(graph.nodeId(graph.source(edge)).replaceFirst(".*\\.", ""));
            assertEquals(delay[router], graph.edges().column("delay").number(edge), 0.3);
            assertEquals(
                    deviation[router] * deviation[router],
                    Math.pow(graph.edges().column("delay_sd").number(edge), 2),
                    0.35);
        }
    }
}
