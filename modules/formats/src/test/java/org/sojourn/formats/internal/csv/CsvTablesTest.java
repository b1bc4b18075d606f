package org.sojourn.formats.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.formats.internal.source.Limits;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

class CsvTablesTest {
    private static final String CLEAN = "source,target,delay\nZürich,007,2.5\n007,1.10,\n";

    static Stream<byte[]> savedCopies() throws IOException {
        Stream<String> texts = Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';'),
                "sep=|\n" + CLEAN.replace(',', '|'),
                "Links from A to B, \"draft\n\n" + CLEAN,
                "Source,,\n,,\n" + CLEAN + ",,\n# end\n",
                "```csv\n" + CLEAN.replace("ü", "u\u0308") + "```\n",
                CLEAN.replace(",", " , ").replace("\n", "\n\n"),
                CLEAN.replace("\n", ",,\n"),
                "\"source\", \"target\",\"delay\"\n\"Zürich\",=\"007\",\"2.5\"\nsource,target,delay\n007,1.10\n");
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)),
                Stream.of(
                        CLEAN.getBytes(UTF_16),
                        CLEAN.getBytes(UTF_16LE),
                        CLEAN.getBytes(Charset.forName("windows-1252")),
                        gzipped(CLEAN.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @MethodSource("savedCopies")
    void readsAFileHoweverItWasSaved(byte[] content) {
        assertEquals(
                List.of(
                        List.of("source", "Zürich", "007"),
                        List.of("target", "007", "1.10"),
                        List.of("delay", "2.5", "")),
                cells(CsvTables.read(Source.of("edges.csv", content))));
    }

    @Test
    void countsLinesThroughCaptionsAndQuotedLineBreaks() {
        Table table = CsvTables.read(Source.of("n.csv", "Nodes\n\nid,label\na,\"two\r\nlines\"\nb,c\n"));
        assertEquals("n.csv line 6", table.place(1));
    }

    @Test
    void namesTheLineOfABrokenRow() {
        assertRefused("source,target,delay\na,b,1\na,c,2,5\n".getBytes(UTF_8), "line 3: the row has 4 cells");
        assertRefused("source,target,delay\na,b,1\na,c".getBytes(UTF_8), "cut off");
        assertRefused("id,arrival\na,1\nb,2\nTotal,3\n".getBytes(UTF_8), "line 4: this row holds the totals");
        assertRefused("source,target\na,\"b\nc,d\n".getBytes(UTF_8), "line 2: a quotation mark is never closed");
    }

    @Test
    void refusesWhatIsNoTableOrPassesALimit() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused("PK\3\4 sheet".getBytes(UTF_8), "Save the sheet as CSV");
        assertRefused(Arrays.copyOf(gzipped(CLEAN.getBytes(UTF_8)), 30), "cut off");
        assertRefused(
                ("source,target\n" + "a".repeat(Limits.LINE_LENGTH + 1)).getBytes(UTF_8), "longer than the limit");
        assertRefused(("source,target\n" + "a,".repeat(Limits.COLUMNS + 1)).getBytes(UTF_8), "more than the limit");
        assertRefused(gzipped(("source,target\n" + " ".repeat(65 << 20)).getBytes(UTF_8)), "64 MB");
    }

    @Property(seed = "1", tries = 300)
    void readsWhatCommonsCsvWrites(
            @ForAll @Size(min = 1, max = 5)
                    List<@Chars({'a', '1', '0', '.', '-', ',', ';', '"', '\n', ' ', 'é'}) @StringLength(max = 7) String>
                            labels) {
        StringBuilder text = new StringBuilder("id,label\n");
        List<String> expected = new ArrayList<>(List.of("label"));
        for (String label : labels) {
            text.append(CSVFormat.RFC4180.format("n", label)).append("\r\n");
            expected.add(label.replaceAll("^ +| +\\z", ""));
        }
        assertEquals(
                expected,
                cells(CsvTables.read(Source.of("n.csv", text.toString()))).get(1));
    }

    private static void assertRefused(byte[] content, String part) {
        String message = assertThrows(InputException.class, () -> CsvTables.read(Source.of("edges.csv", content)))
                .getMessage();
        assertTrue(message.startsWith("edges.csv") && message.contains(part), message);
    }

    private static List<List<String>> cells(Table table) {
        return table.columns().stream()
                .map(column -> cells(column, table.rowCount()))
                .collect(Collectors.toList());
    }

    private static List<String> cells(Column column, int rows) {
        List<String> cells = new ArrayList<>(List.of(column.title()));
        for (int row = 0; row < rows; row++) {
            cells.add(column.text(row));
        }
        return cells;
    }

    private static byte[] gzipped(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
