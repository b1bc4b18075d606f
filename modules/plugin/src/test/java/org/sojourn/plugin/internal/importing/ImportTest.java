package org.sojourn.plugin.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.gephi.graph.api.Graph;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.testing.Prerequisites;

class ImportTest {
    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final ImportController imports = Lookup.getDefault().lookup(ImportController.class);

    private static Path fixture(String name) {
        return Prerequisites.repository("modules/formats/src/test/resources/topologies")
                .resolve(name);
    }

    private static WorkspaceState open(String name) {
        return WorkspaceState.of(Workspaces.open(Topologies.read(List.of(Source.of(fixture(name))))));
    }

    private static Table table(String csv) {
        return CsvTables.read(Source.of("table.csv", csv));
    }

    private static String edgeCells(WorkspaceState state, String column) {
        return Arrays.stream(state.graphModel().getGraph().getEdges().toArray())
                .map(edge -> String.valueOf(edge.getAttribute(column)))
                .collect(Collectors.joining(","));
    }

    /** Takes the steps of Gephi's import dialog, with its default choices. */
    private WorkspaceState fileOpen(Path file) throws IOException {
        Container container = imports.importFile(file.toFile());
        container.setSource(file.getFileName().toString());
        assertTrue(container.verify());
        container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.SUM);
        container.getLoader().setAutoScale(true);
        imports.process(container, new DefaultProcessor(), null);
        return WorkspaceState.current().orElseThrow();
    }

    @AfterEach
    void closeProject() {
        projects.closeCurrentProject();
    }

    @Test
    void aCancelledImportLeavesTheProjectAsItWas() {
        Workspace before = TestWorkspace.line().state.workspace();
        GraphTables graph = new GraphTables("pair");
        graph.addEdge(graph.node("a"), graph.node("b"), true, null);
        Progress onceItHasAWorkspace = new Progress() {
            @Override
            public boolean isCancelled() {
                return before.getProject().getWorkspaces().size() > 1;
            }
        };

        assertThatThrownBy(() -> Workspaces.open(graph, onceItHasAWorkspace)).isInstanceOf(CancellationException.class);

        assertThat(before.getProject().getWorkspaces()).containsExactly(before);
        assertThat(before.getProject().getCurrentWorkspace()).isEqualTo(before);
    }

    @Test
    void withoutAProjectTheNetworkGetsOneToItself() {
        ProjectController controller = Lookup.getDefault().lookup(ProjectController.class);
        controller.closeCurrentProject();
        GraphTables graph = new GraphTables("pair.csv");
        graph.addEdge(graph.node("a"), graph.node("b"), true, null);

        Workspace opened = Workspaces.open(graph);

        assertThat(controller.getCurrentProject().getWorkspaces()).containsExactly(opened);
        assertThat(controller.getCurrentWorkspace().getName()).isEqualTo("pair");
    }

    @Test
    void fileOpenLosesNoLinkOfTheZoo() throws IOException {
        List<String> rows = Files.readAllLines(Prerequisites.shared("networks/zoo/counts.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] counts = row.split("\t", -1);
            for (String extension : List.of(".gml", ".graphml")) {
                Graph graph = fileOpen(Prerequisites.shared("networks/zoo/" + counts[0] + extension))
                        .graphModel()
                        .getGraph();
                assertEquals(
                        counts[1] + " " + counts[2],
                        graph.getNodeCount() + " " + graph.getEdgeCount(),
                        counts[0] + extension);
                assertTrue(graph.getModel().isUndirected());
                closeProject();
            }
        }
    }

    @Test
    void bothWaysInGiveTheWorkspaceItsDemands() throws IOException {
        for (WorkspaceState state : List.of(fileOpen(fixture("fjords.graph")), open("fjords.graph"))) {
            assertEquals(
                    3, state.inputs().table(InputTable.DEMANDS).orElseThrow().rowCount());
            assertEquals("10.0,10.0,40.0,45.0", edgeCells(state, "cost"));
            Graph graph = state.graphModel().getGraph();
            assertTrue(graph.getNode("0").x() < graph.getNode("1").x(), "Bergen lies west of Oslo");
        }
    }

    @Test
    void edgeOfWeightZeroSurvives(@TempDir Path folder) throws IOException {
        String json = "{'nodes':[{'id':1},{'id':2}],"
                + "'links':[{'source':1,'target':2,'weight':0},{'source':2,'target':1,'weight':4}]}";
        WorkspaceState state = fileOpen(Files.writeString(folder.resolve("zero.json"), json.replace('\'', '"')));
        Network network = state.inputs()
                .job(state.readGraph(state.inputs()).tables())
                .bind()
                .network();
        assertArrayEquals(new double[] {0, 0, 4, 4}, network.values(LinkProperty.WEIGHT));
    }

    @Test
    void otherGraphmlGoesToGephisImporter() {
        assertFalse(imports.getFileImporter(fixture("mill.graphml").toFile()) instanceof TopologyImporter);
        assertFalse(imports.getFileImporter("gml") instanceof TopologyImporter);
        assertTrue(imports.getFileImporter(fixture("isles.gml").toFile()) instanceof TopologyImporter);
    }

    @Test
    void cutOffFileGivesGephiNothingToOpen(@TempDir Path folder) throws IOException {
        assertNull(imports.importFile(Files.writeString(folder.resolve("cut.graph"), "NODES 2\nlabel x y\n")
                .toFile()));
    }

    @Test
    void tablesAreLoadedTogetherOrNotAtAll() {
        WorkspaceState state = open("isles.gml");
        Table edges = table("source,target,capacity,weight,Owner\n1,2,1G,3,ferry");
        assertThrows(InputException.class, () -> TableLoader.load(state, List.of(edges, table("id,exit\n0,7"))));
        assertEquals("1.0,1.0,1.0,1.0,1.0,1.0", edgeCells(state, "weight"));

        TableLoader.load(state, List.of(edges, table("id,label,Internal\n3,Sound,half")));
        assertEquals("1.0,1.0,3.0,1.0,1.0,1.0", edgeCells(state, "weight"));
        assertEquals("1.0E10,2.5E9,1.0E9,4.0E10,1.0E8,null", edgeCells(state, "capacity"));
        assertEquals("null,null,ferry,null,null,null", edgeCells(state, "owner"));
        Graph graph = state.graphModel().getGraph();
        assertEquals(
                List.of("Skye", "Sound"),
                List.of(graph.getNode("1").getLabel(), graph.getNode("3").getLabel()));
        assertEquals(
                List.of("1", "half"),
                List.of(
                        graph.getNode("1").getAttribute("internal"),
                        graph.getNode("3").getAttribute("internal")));
    }

    @Test
    void defaultDelayLeavesLinksWithALengthAlone() {
        WorkspaceState state = open("isles.gml");
        TableLoader.fillDelays(state, 2);
        assertEquals("null,null,null,2.0,2.0,2.0", edgeCells(state, "delay"));
    }
}
