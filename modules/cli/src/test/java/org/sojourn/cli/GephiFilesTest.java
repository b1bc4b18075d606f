package org.sojourn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Graph;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.plugin.internal.state.WorkspaceState;

class GephiFilesTest {
    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void analyzeParallelAndMixedEdges() throws IOException {
        shell = new Shell(folder)
                .file(
                        "edges.csv",
                        "id,source,target,type,Capacity (Mbit/s)~e,a,<b>,Undirected,8"
                                + "~e,<b>,a,Directed,16~f,a,<b>,Directed,8")
                .file("demands.csv", "source,target,rate~a,<b>,1000")
                .succeed("analyze ./edges.csv --demands ./demands.csv --out ./first --write csv,gexf");
    }

    @Test
    void readsItsOwnGraphFileBackWithoutTakingResultsForInputs() throws IOException {
        shell.succeed("analyze ./first/graph.gexf --demands ./demands.csv --out ./second --write csv,gexf");
        // Two links of 1,000 packets/s share the demand: M/M/1 at half load takes 2 ms.
        assertEquals(2, shell.figure("second", "latency"), 1e-12);
        assertEquals(
                Files.readString(folder.resolve("first/graph.gexf")),
                Files.readString(folder.resolve("second/graph.gexf")));
    }

    @Test
    void writesAGraphFileThatGephiOpensWithEveryEdge() throws IOException {
        Graph graph = importIntoGephi().graphModel().getGraph();
        assertEquals(3, graph.getEdgeCount());
        assertEquals(500.0, graph.getEdge("e").getAttribute("sojourn_traffic_forward"));
        assertEquals(2.0, graph.getNode("a").getAttribute("sojourn_latency"));
        projects.closeCurrentProject();
    }

    @Test
    void runsAProjectWithItsSavedSettingsUnlessOthersAreGiven() throws IOException {
        WorkspaceState state = importIntoGephi();
        state.setDemands(CsvTables.read(Source.of(folder.resolve("demands.csv"))));
        state.setInputs(state.inputs().with(Option.LOAD, "0.75"));
        projects.saveProject(
                projects.getCurrentProject(),
                Files.createFile(folder.resolve("saved.gephi")).toFile());
        projects.closeCurrentProject();

        shell.succeed("analyze ./saved.gephi --out ./saved --write csv");
        assertEquals(4, shell.figure("saved", "latency"), 1e-9);
        shell.succeed("analyze ./saved.gephi --scale 1 --out ./saved --write csv");
        assertEquals(2, shell.figure("saved", "latency"), 1e-9);
    }

    @Test
    void keepsParallelAndWeightlessEdgesOfFormatsThatGephiReads() throws IOException {
        shell.file(
                "walk.gdf",
                "nodedef>name VARCHAR~a~b~edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN,weight DOUBLE"
                        + "~a,b,true,3~a,b,true,1~a,b,true,0");
        assertTrue(shell.succeed("analyze ./walk.gdf --out ./walk --write csv")
                .out()
                .contains("3 links"));
        assertEquals(
                List.of("0.75", "0.25", "0"),
                shell.rows("walk/links.csv").stream()
                        .map(row -> row.get("probability"))
                        .collect(Collectors.toList()));
    }

    private WorkspaceState importIntoGephi() throws IOException {
        projects.newProject();
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        imports.process(
                imports.importFile(folder.resolve("first/graph.gexf").toFile()),
                new DefaultProcessor(),
                projects.getCurrentWorkspace());
        return WorkspaceState.of(projects.getCurrentWorkspace());
    }

    @Test
    void readsTheAttributesOfDotFiles() throws IOException {
        shell.file("line.dot", "digraph G {~a -> b [delay=\"5 ms\"];~}")
                .succeed("analyze ./line.dot --to b --out ./line --write csv");
        assertEquals("5", shell.rows("line/links.csv").get(0).get("latency"));
        assertEquals(2, shell.file("cut.dot", "digraph G {~a -> b;~b ->").run("analyze ./cut.dot"));
    }

    @Test
    void takesPajeksEdgesForTwoWayAndItsArcsForOneWay() throws IOException {
        shell.file("mixed.net", "*Vertices 3~1 \"A\"~2 \"B\"~3 \"C\"~*Arcs~1 2 2~*Edges~2 3 1");
        assertTrue(shell.succeed("analyze ./mixed.net").out().contains("3 links"), shell.out());
    }

    @Test
    void readsALongFileToItsEnd() throws IOException {
        // With the header, a line ends just where a buffer of any power of two does.
        String nodes =
                IntStream.range(1_000_000, 1_003_000).mapToObj(id -> id + "~").collect(Collectors.joining());
        shell.file("long.gdf", "nodedef>name   ~" + nodes + "edgedef>node1,node2~1000000,1000001")
                .succeed("analyze ./long.gdf --to 1000001");
        assertTrue(shell.out().contains("3,000 nodes, 2 links"), shell.out());
    }
}
