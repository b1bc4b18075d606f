package org.sojourn.plugin.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;

class GraphSnapshotTest {
    private static GraphSnapshot read(TestWorkspace workspace) {
        return workspace.state.readGraph(workspace.state.inputs());
    }

    @Test
    void keepsMixedParallelOppositeAndLoopingEdges() {
        TestWorkspace mixed = TestWorkspace.empty();
        mixed.link("a", "b", true).setWeight(0);
        mixed.link("b", "a", true);
        mixed.link("b", "c", false);
        mixed.link("c", "c", true);
        mixed.model
                .getGraph()
                .addEdge(mixed.model.factory().newEdge("twin", mixed.node("a"), mixed.node("b"), 0, 7, true));

        GraphTables tables = read(mixed).tables();

        assertThat(IntStream.range(0, tables.edgeCount()))
                .map(edge -> tables.nodeId(tables.source(edge))
                        + (tables.isDirected(edge) ? ">" : "-")
                        + tables.nodeId(tables.target(edge))
                        + tables.edges().column("weight").text(edge))
                .containsExactly("a>b0", "b>a1", "b-c1", "c>c1", "a>b7");
        assertThat(mixed.model.getGraph().getLock().getReadHoldCount()).isZero();
    }

    @Test
    void readsTheFirstValueOfWhatChangesOverTime() {
        Configuration configuration = new Configuration();
        configuration.setTimeRepresentation(TimeRepresentation.INTERVAL);
        configuration.setEdgeWeightType(IntervalDoubleMap.class);
        GraphModel model = GraphModel.Factory.newInstance(configuration);
        Node node = model.factory().newNode("a");
        model.getGraph().addNode(node);
        Edge edge = model.factory().newEdge(node, node);
        model.getGraph().addEdge(edge);
        Column delay = model.getEdgeTable().addColumn("delay", IntervalDoubleMap.class);
        edge.setWeight(3, new Interval(0, 1));
        edge.setAttribute(delay, 5.0, new Interval(0, 1));
        edge.setAttribute(delay, 9.0, new Interval(2, 3));

        GraphTables tables = GraphSnapshot.of(model.getGraph(), "dynamic").tables();

        assertThat(tables.edges().column("weight").number(0)).isEqualTo(3);
        assertThat(tables.edges().column("delay").number(0)).isEqualTo(5);
    }

    @Test
    void readsResultsOnlyWhenTheyAreNamed() {
        TestWorkspace line = TestWorkspace.line();
        line.analyze();

        assertThat(read(line).tables().edges().find("sojourn_traffic")).isNull();
        assertThat(GraphSnapshot.of(line.model.getGraph(), "line", List.of("Traffic (packets/s)"), Progress.NONE)
                        .tables()
                        .edges()
                        .column("sojourn_traffic")
                        .number(0))
                .isEqualTo(500);
    }

    @Test
    void knowsTheRowsOfVisibleNodesOnly() {
        TestWorkspace line = TestWorkspace.line();
        line.hide("a");

        GraphSnapshot snapshot = read(line);

        assertThat(List.of("a", "b", "c", "new"))
                .map(id -> snapshot.rowOf(line.node(id)))
                .containsExactly(-1, 0, 1, -1);
        assertThat(snapshot.hiddenNodes()).isEqualTo(1);
        assertThat(snapshot.hiddenEdges()).isEqualTo(1);
    }

    @Test
    void isOutdatedByInputsButNotByLooksOrResults() {
        TestWorkspace line = TestWorkspace.line();
        GraphSnapshot snapshot = line.analyze().snapshot();
        line.node("a").setX(40);
        line.edge("ab").setR(1);
        assertThat(snapshot.isOutdated()).isFalse();

        line.hide("a");
        line.analyze();
        assertThat(snapshot.isOutdated()).isFalse();

        List<Runnable> edits = List.of(
                () -> line.edge("ab").setAttribute("delay", 3),
                () -> line.edge("ab").removeAttribute("delay"),
                () -> line.edge("ab").setWeight(2),
                () -> line.model.getNodeTable().addColumn("exit", "exit", Double.class, Origin.DATA, null, false),
                () -> line.node("b").setAttribute("exit", 0.5),
                () -> line.model.getEdgeTable().removeColumn("delay"),
                () -> line.model.getGraph().removeEdge(line.edge("bc")),
                () -> line.node("d"));
        for (Runnable edit : edits) {
            GraphSnapshot before = read(line);
            assertThat(before.isOutdated()).isFalse();
            edit.run();
            assertThat(before.isOutdated()).as("edit %d", edits.indexOf(edit)).isTrue();
        }
    }
}
