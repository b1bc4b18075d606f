package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.testing.Prerequisites;

class CommandsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() throws IOException {
        shell = new Shell(folder)
                .file(
                        "edges.csv",
                        "source,target,type,capacity~a,b,Undirected,8M~b,=c,Undirected,8M"
                                + "~a,=c,Directed,6M~a,=c,Directed,2M")
                .file("nodes.csv", "id,lat,lon,delay~a,50,8,~b,48,2,0.5~=c,52,13,")
                .file("demands.csv", "source,target,rate~a,=c,400~b,=c,500~b,a,100~=c,a,300");
    }

    @Test
    void printsASummaryAndWritesNothingWithoutAFolder() {
        shell.succeed("analyze ./edges.csv --demands ./demands.csv --scale 3");
        assertTrue(shell.out().contains("Edge capacity: column \"capacity\" (bit/s)."), shell.out());
        assertTrue(shell.err().startsWith("Warning: "), shell.err());
        assertEquals(3, folder.toFile().list().length);
    }

    @Test
    void writesEveryFileThatSuitsOrThoseAskedFor() throws IOException {
        shell.succeed("analyze ./edges.csv --out ./all").succeed("analyze ./edges.csv --out ./some --write csv");
        assertEquals(
                Set.of(
                        "nodes.csv",
                        "links.csv",
                        "pairs.csv",
                        "graph.gexf",
                        "report.html",
                        "network.png",
                        "summary.json"),
                Set.of(folder.resolve("all").toFile().list()));
        assertEquals(
                Set.of("nodes.csv", "links.csv", "summary.json"),
                Set.of(folder.resolve("some").toFile().list()));
        assertTrue(shell.json("some/summary.json")
                .keySet()
                .containsAll(List.of(("traffic throughput latency jitter hops loss max_utilization headroom time_unit"
                                + " settings warnings")
                        .split(" "))));
        assertEquals(
                Set.of("read", "solve", "write"),
                shell.json("some/summary.json").getAsJsonObject("seconds").keySet());
        assertTrue(shell.succeed("analyze ./edges.csv --out ./all --write csv")
                .err()
                .contains("not from this run: pairs.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "routing|./edges.csv --nodes ./nodes.csv --demands ./demands.csv --routes ./best/optimal-routes.csv",
                "capacity --budget 60M|./best/optimal-edges.csv --nodes ./best/optimal-nodes.csv"
                        + " --demands ./demands.csv",
                "fairness|./edges.csv --nodes ./nodes.csv --demands ./best/optimal-demands.csv"
            })
    void analyzesAnOptimumToTheSameFigures(String goal, String inputs) throws IOException {
        shell.succeed("optimize " + goal
                + " ./edges.csv --nodes ./nodes.csv --demands ./demands.csv --out ./best --write csv");
        assertTrue(shell.out().matches("(?s).*before +after.*"), shell.out());
        shell.succeed("analyze " + inputs + " --out ./again --write csv");
        for (String name : List.of("latency", "jitter", "max_utilization")) {
            assertEquals(shell.figure("best", name), shell.figure("again", name), 1e-9, name);
        }
    }

    @Test
    void ranksFailures() throws IOException {
        shell.succeed("failures ./edges.csv --demands ./demands.csv --out ./risks --write csv");
        assertEquals(4, shell.rows("risks/failures.csv").size());
        // The edge from a to b is on the only way from =c to a and from b to a: 400 of 1,300 packets/s.
        assertEquals(
                400.0 / 1300,
                Double.parseDouble(shell.rows("risks/failures.csv").get(0).get("loss")),
                1e-12);
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void explainsEveryOptionInTheHelpAndTheManual(Command command) throws IOException {
        String help = shell.succeed(command.words() + " --help").out();
        String manual = Files.readString(Prerequisites.repository("docs/command-line.md"));
        for (Option option : command.options()) {
            assertTrue(help.contains("--" + option.flag()) && manual.contains("--" + option.flag()), option.flag());
        }
        assertTrue(help.contains("Examples:\n  sojourn " + command.words()), help);
        assertFalse(help.contains("%n"), help);
    }

    @Test
    void passesColoursSizesAndLabelsThrough() throws IOException {
        shell.file(
                        "drawn.gexf",
                        "<gexf><graph><nodes><node id='a'><color r='200' g='10' b='0'/><size value='20.5'/></node>"
                                + "<node id='b'/></nodes><edges><edge source='a' target='b' label='north'>"
                                + "<color hex='#00ff01'/></edge></edges></graph></gexf>")
                .file("names.csv", "id,label~b,Berlin")
                .succeed("analyze ./drawn.gexf --nodes ./names.csv --out ./drawn --write gexf");
        assertThat(Files.readString(folder.resolve("drawn/graph.gexf")))
                .contains("<viz:color r=\"200\" g=\"10\" b=\"0\"/><viz:size value=\"20.5\"/></node>")
                .contains("<viz:color r=\"0\" g=\"255\" b=\"1\"/></edge>", "label=\"north\"", "label=\"Berlin\"");
        assertEquals(
                "[\"graph.gexf\",\"summary.json\"]",
                shell.json("drawn/summary.json").get("files").toString());
    }

    @Test
    void startsASimulationsFilesWithTheColumnsOfAnAnalysis() throws IOException {
        shell.succeed("analyze ./edges.csv --out ./solved --write csv,pairs")
                .succeed("simulate ./edges.csv --packets 1000 --out ./simulated --write csv,pairs");
        for (String name : List.of("nodes.csv", "links.csv", "pairs.csv")) {
            assertThat(Files.readString(folder.resolve("simulated/" + name)))
                    .startsWith(
                            Files.readAllLines(folder.resolve("solved/" + name)).get(0) + ",");
        }
    }

    @Test
    void statesTheNetworkAndTheColumnOfGoals() throws IOException {
        shell.succeed("optimize fairness ./edges.csv --demands ./demands.csv --goal rate --out ./fair --write summary");
        JsonObject settings = shell.json("fair/summary.json").getAsJsonObject("settings");
        assertEquals("edges.csv", settings.get("network-file").getAsString());
        assertEquals("rate", settings.get("goal").getAsString());
    }
}
