package org.sojourn.formats.internal.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Settings;

class WritingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-0.0,0",
        "1250,1250",
        "0.1,0.1",
        "-12.5,-12.5",
        "0.00012,0.00012",
        "1e-7,1e-07",
        "2.5e-20,2.5e-20",
        "0.30000000000000004,0.30000000000000004",
        "0.8333333333333334,0.8333333333333334",
        "1e300,1.0e300"
    })
    void writesNumbersBriefly(double value, String text) {
        assertEquals(text, Decimals.text(value));
    }

    @Test
    void writesNumbersThatReadBackExactly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 300_000; i++) {
            double near =
                    i % 2 == 0 ? Math.pow(10, random.nextInt(-30, 18)) : Math.scalb(1.0, random.nextInt(-100, 60));
            double value = i % 3 == 0 ? near + random.nextInt(-3, 4) * Math.ulp(near) : near * random.nextDouble();
            assertEquals(value, Double.parseDouble(Decimals.text(value)));
        }
    }

    @Test
    void disarmsFormulasThatStillReadBack() throws IOException {
        List<String> ids = List.of("=1+1", "-1", "@a", "'=b", "'c", "-x,\"y\"", "+1.5", "007");
        Table table = new Table("t");
        ids.forEach(id -> table.column("id").set(table.addRow(), id));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput.of(table).writeTo(bytes);
        assertEquals(
                "id\n'=1+1\n-1\n'@a\n''=b\n'c\n\"'-x,\"\"y\"\"\"\n+1.5\n007\n", bytes.toString(StandardCharsets.UTF_8));
        Table read = CsvTables.read(Source.of("t", bytes.toByteArray()));
        for (int row = 0; row < ids.size(); row++) {
            assertEquals(ids.get(row), read.column("id").text(row));
        }
    }

    @Test
    void leavesTheEarlierResultWhenWritingFails() throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "earlier");
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("nodes.csv", out -> out.write('x'));
        files.put("links.csv", out -> {
            throw new IOException("No space left on device");
        });
        String message = assertThrows(InputException.class, () -> new OutputFolder(folder, List.of()).write(files))
                .getMessage();
        assertTrue(message.contains("No space left"), message);
        assertEquals(List.of("nodes.csv"), List.of(folder.toFile().list()));
        assertEquals("earlier", Files.readString(folder.resolve("nodes.csv")));
    }

    @Test
    void writesALargeResultInOrder() throws IOException {
        NetworkBuilder builder = Network.builder();
        for (int link = 0; link < 140_000; link++) {
            builder.directed("né," + link, "né," + (link + 1)).set(LinkProperty.DELAY, link + 0.5);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput.ofLinks(Sojourn.analyze(builder.build(), Settings.defaults())).writeTo(bytes);
        Table read = CsvTables.read(Source.of("links.csv", bytes.toByteArray()));
        assertEquals(140_000, read.rowCount());
        for (int link = 0; link < read.rowCount(); link++) {
            assertEquals("né," + link, read.column("source").text(link));
            assertEquals("né," + (link + 1), read.column("target").text(link));
            assertEquals(link + 0.5, read.column("latency").number(link));
        }
    }

    @Test
    void restoresTheEarlierResultWhenAFileCannotTakeItsName() throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "earlier");
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("nodes.csv", out -> out.write('x'));
        files.put("links.csv", out -> out.write('x'));
        files.put(
                "summary.json",
                out -> Files.delete(folder.resolve(Stream.of(folder.toFile().list())
                        .filter(name -> name.startsWith(".links"))
                        .findFirst()
                        .orElseThrow())));
        assertThrows(InputException.class, () -> new OutputFolder(folder, List.of()).write(files));
        assertEquals(List.of("nodes.csv"), List.of(folder.toFile().list()));
        assertEquals("earlier", Files.readString(folder.resolve("nodes.csv")));
    }

    @Test
    void removesTheDraftsOfEndedProcessesOnly() throws IOException {
        Path abandoned = Files.createFile(folder.resolve(".links.csv.999999999-1a.partial"));
        Path live = Files.createFile(
                folder.resolve(".links.csv." + ProcessHandle.current().pid() + "-1a.partial"));
        new OutputFolder(folder, List.of()).write(Map.of("nodes.csv", out -> out.write('x')));
        assertEquals(List.of(false, true), List.of(Files.exists(abandoned), Files.exists(live)));
    }
}
