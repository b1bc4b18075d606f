package org.sojourn.formats.internal.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.topology.Fixtures.cells;
import static org.sojourn.formats.internal.topology.Fixtures.edges;
import static org.sojourn.formats.internal.topology.Fixtures.parse;
import static org.sojourn.formats.internal.topology.Fixtures.read;
import static org.sojourn.formats.internal.topology.Fixtures.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.formats.internal.placement.Placement;
import org.sojourn.formats.internal.source.Limits;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.source.TopologyReader;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

class BadInputTest {
    private static final List<String> FILES = List.of(
            "isles.gml",
            "mill.graphml",
            "alps.txt",
            "alps.xml",
            "fjords.graph",
            "fjords.0000.demands",
            "weights.intra",
            "man.cch",
            "as-rel.txt",
            "hub.json",
            "atlas.jsonl",
            "mtr.json",
            "scamper.jsonl",
            "traceroute.txt");
    private static final List<String> SPLINTERS = List.of(
            "",
            " ",
            "\n",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            "\"",
            "&",
            "&#99999999;",
            "-",
            "-1",
            "0",
            "255",
            "1e999",
            "1e308",
            "99999999999",
            "NaN",
            "null",
            "[]",
            "{}",
            ",",
            ":",
            "|",
            "#",
            "*",
            "ms",
            "\0",
            "é",
            "\\u",
            "\\");

    static List<String> files() {
        return FILES;
    }

    @Provide
    Arbitrary<String> fixture() {
        return Arbitraries.of(FILES);
    }

    @Property(tries = 2800, seed = "4")
    void mutatedFileGivesANetworkOrOurOwnError(@ForAll("fixture") String name, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        TopologyReader reader = Topologies.readerFor(Source.of(Fixtures.path(name)));
        StringBuilder text = new StringBuilder(text(name));
        for (int changes = 1 + random.nextInt(3); changes > 0 && text.length() > 0; changes--) {
            mutate(text, random);
        }
        Source source = Source.of(name, text.toString());
        assertTimeoutPreemptively(
                Duration.ofSeconds(20),
                () -> {
                    try {
                        GraphTables graph = reader.recognises(source)
                                ? reader.read(List.of(source))
                                : Topologies.read(List.of(source));
                        assertTrue(graph.notes().get(0).startsWith("Read "));
                        assertTrue(Arrays.stream(Placement.of(graph).toArray())
                                .flatMapToDouble(Arrays::stream)
                                .allMatch(Double::isFinite));
                    } catch (InputException e) {
                        assertTrue(e.getMessage().contains(name), e.getMessage());
                    }
                },
                text::toString);
    }

    private static void mutate(StringBuilder text, Random random) {
        int start = random.nextInt(text.length());
        int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 4 : 60));
        String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
        Matcher word = Pattern.compile("[\\w.]+").matcher(text);
        switch (random.nextInt(6)) {
            case 0:
                text.setLength(start);
                break;
            case 1:
                text.insert(random.nextInt(text.length()), text.substring(start, end));
                break;
            case 2:
                text.replace(start, end, splinter);
                break;
            default:
                if (word.find(start)) {
                    text.replace(word.start(), word.end(), splinter);
                }
                break;
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void gzipEncodingLineEndingAndNameChangeNothing(String name) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(("\n" + text(name)).replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16));
        }
        assertEquals(content(Source.of(Fixtures.path(name))), content(Source.of("download", packed.toByteArray())));
    }

    private static List<String> content(Source source) {
        GraphTables graph = Topologies.readerFor(source).read(List.of(source));
        List<String> content = new ArrayList<>(List.of(edges(graph)));
        for (Table table : List.of(graph.nodes(), graph.edges(), graph.demands())) {
            table.columns().forEach(column -> content.add(column.id() + cells(table, column.id())));
        }
        return content;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "isles.gml; source 2 target 3; source 2 target 9; line 10: the link's target \"9\" is not the id",
                "isles.gml; id 2; id 1; line 5: a second node has the id",
                "isles.gml; (?s)Yellow.*; Yellow; line 12: expected the quote",
                "isles.gml; 100000000\\.0; -5; line 11: LinkSpeedRaw is \"-5\"",
                "mill.graphml; (?s)<edge id.*; <edge; line 14: expected well-formed XML",
                "mill.graphml; <data key=\"d2\"; <data key=\"d9\"; line 8: the data's key \"d9\" is not declared",
                "alps.txt; 4000.00; 4000,5; line 12: expected a number for the capacity",
                "alps.txt; (?s)  D2.*; ''; line 16: the file is cut off: expected the ) that closes DEMANDS",
                "alps.txt; type: network; type: model; line 1: expected a file of type network",
                "alps.xml; (?s)<links>.*</demands>; </networkStructure>; no links and no demands",
                "fjords.graph; edge_3.*; ''; line 12: the file is cut off: expected link 4 of 4",
                "fjords.graph; edge_3 2; edge_3 3; line 12: expected a whole number from 0 to 2",
                "fjords.0000.demands; 70; 71; holds demands but no links",
                "weights.intra; Man30 4; Man30; line 3: expected two routers and a value",
                "as-rel.txt; 98\\|2; 98|x; line 4: expected two AS numbers",
                "hub.json; (?s)\"North.*; \"No; line 8: expected well-formed JSON",
                "hub.json; \"nodes\": \\[; \"points\": [; line 1: expected node-link JSON",
                "atlas.jsonl; traceroute; ping; line 1: expected a traceroute result",
                "traceroute.txt; 8.000; 8,000; line 5: expected a number for the round-trip time"
            })
    void mistakeIsNamedWithItsLine(String name, String pattern, String replacement, String message) throws IOException {
        assertRefused(name, text(name).replaceAll(pattern, replacement), message);
    }

    @Test
    void nestingAndLengthAreLimited() {
        assertRefused("a", "graph [ ".repeat(100_000), "deeper than the limit");
        assertRefused("a", "<graphml>".repeat(100_000), "deeper than the limit");
        assertRefused("a", "{\"nodes\":" + "[".repeat(100_000), "deeper than the limit");
        assertRefused("a", "{\"nodes\":\"" + "x".repeat(Limits.LINE_LENGTH + 9999), "longer than the limit");
    }

    @Test
    void xmlReadsNoOtherFile(@TempDir Path folder) throws IOException {
        String other = Files.writeString(folder.resolve("other.txt"), "not a DTD")
                .toUri()
                .toString();
        String body = "<graphml><graph><node id=\"a\"/></graph></graphml>";
        assertRefused("a", "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other + "\">]>" + body, "declares the entity");
        assertRefused("a", "<!DOCTYPE graphml [<!ENTITY e \"text\">]>" + body, "declares the entity");
        assertEquals(
                1,
                parse("a", "<!DOCTYPE graphml SYSTEM \"" + other + "\">" + body).nodeCount());
    }

    @Test
    void twoNetworksAreNotMerged() {
        assertEquals(
                "isles.gml and alps.txt are two networks. Import one at a time.",
                assertThrows(InputException.class, () -> read("isles.gml", "alps.txt"))
                        .getMessage());
    }

    private static void assertRefused(String name, String content, String words) {
        String message =
                assertThrows(InputException.class, () -> parse(name, content)).getMessage();
        assertTrue(message.startsWith(name) && message.contains(words), message);
    }
}
