package org.sojourn.plugin.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.run.Tool;

class ResultColumnsTest {
    private final TestWorkspace line = TestWorkspace.line();

    private static void assertCell(Element element, String name, double expected) {
        assertThat((Double) element.getAttribute("sojourn_" + name)).as(name).isCloseTo(expected, within(1e-9));
    }

    @Test
    void anUndirectedEdgeSumsItsTrafficAndShowsItsWorseDirection() {
        line.analyze();

        Edge edge = line.edge("bc");
        assertCell(edge, "traffic", 700);
        assertCell(edge, "traffic_forward", 500);
        assertCell(edge, "traffic_backward", 200);
        assertCell(edge, "utilization", 0.5);
        assertCell(edge, "latency", 4);
        assertCell(edge, "latency_backward", 3.25);
        assertCell(line.node("a"), "latency", 8);
        assertThat(line.model.getNodeTable().getColumn("sojourn_latency").getTitle())
                .isEqualTo("Latency (ms)");
    }

    @Test
    void whatIsInfiniteIsEmptyAndTheRestCanStillBeRanked() {
        line.edge("ab").setAttribute("capacity", "2 Mbps");
        line.analyze();

        assertThat(line.edge("ab").getAttribute("sojourn_latency")).isNull();
        assertThat(line.edge("ab").getAttribute("sojourn_status")).isEqualTo("overloaded");
        Column latency = line.model.getEdgeTable().getColumn("sojourn_latency");
        assertThat(line.model.getEdgeIndex().isSortable(latency)).isTrue();
        Object onlyValue = line.edge("bc").getAttribute(latency);
        assertThat(line.model.getEdgeIndex().getMinValue(latency)).isNotNull().isEqualTo(onlyValue);
        assertThat(line.model.getEdgeIndex().getMaxValue(latency)).isEqualTo(onlyValue);
    }

    @Test
    void aSecondRunReplacesTheFirst() {
        line.run(Tool.ANALYZE, line.state.inputs().with(Option.SUM, "delay"));
        Column traffic = line.model.getEdgeTable().getColumn("sojourn_traffic");
        assertCell(line.node("a"), "sum_delay", 4);

        line.run(Tool.ANALYZE, line.state.inputs().with(Option.SUM, null).with(Option.TIME_UNIT, "us"));

        assertThat(line.model.getNodeTable().hasColumn("sojourn_sum_delay")).isFalse();
        assertThat(line.model.getNodeTable().getColumn("sojourn_latency").getTitle())
                .doesNotContain("ms");
        assertCell(line.node("a"), "latency", 8000);
        assertThat(line.model.getEdgeTable().getColumn("sojourn_traffic")).isSameAs(traffic);
    }

    @Test
    void hiddenElementsKeepNothingStale() {
        line.analyze();
        line.hide("a");

        var warnings = line.analyze().result().warnings();

        assertThat(line.node("a").getAttribute("sojourn_latency")).isNull();
        assertThat(line.edge("ab").getAttribute("sojourn_status")).isNull();
        assertCell(line.edge("bc"), "traffic", 200);
        assertThat(warnings)
                .anyMatch(text -> text.contains("1 demand"))
                .anyMatch(text -> text.contains("filter hides 1 node"));
    }

    @Test
    void elementsDeletedMeanwhileAreSkipped() {
        var run = line.analyze();
        line.state.clearResults();
        line.model.getGraph().removeNode(line.node("a"));

        line.state.publish(run);

        assertCell(line.edge("bc"), "traffic", 700);
        assertThat(line.node("newcomer").getAttribute("sojourn_traffic")).isNull();
    }

    @Test
    void aTableWithoutQueuesHasNoColumnsForThem() {
        line.analyze();

        assertThat(line.model.getEdgeTable().hasColumn("sojourn_occupancy")).isTrue();
        assertThat(line.model.getNodeTable().hasColumn("sojourn_occupancy")).isFalse();

        line.model.getEdgeTable().removeColumn("capacity");
        line.analyze();

        assertThat(line.model.getEdgeTable().toArray())
                .extracting(Column::getId)
                .contains("sojourn_traffic", "sojourn_latency_forward")
                .noneMatch(id -> id.contains("utilization"));
    }

    @Test
    void groupsAreReplacedApart() {
        GraphSnapshot snapshot = line.analyze().snapshot();
        new ResultColumns(snapshot)
                .addNodeNumbers(ColumnGroup.CHANGE, "latency", "Latency (ms)", row -> row)
                .write();
        assertCell(line.node("a"), "latency", 8);

        line.analyze();

        assertCell(line.node("c"), "change_latency", 2);
        assertThat(line.model.getNodeTable().getColumn("sojourn_change_latency").getTitle())
                .isEqualTo("Change in latency (ms)");
    }

    @Test
    void clearingLeavesTheUsersColumnsEvenOfTheSameTitle() {
        line.model.getNodeTable().addColumn("mine", "Traffic (packets/s)", Double.class, null);
        Column[] onNodes = line.model.getNodeTable().toArray();
        Column[] onEdges = line.model.getEdgeTable().toArray();
        line.analyze();

        assertThat(line.state.clearResults()).isGreaterThan(20);

        assertThat(line.model.getNodeTable().toArray()).containsExactly(onNodes);
        assertThat(line.model.getEdgeTable().toArray()).containsExactly(onEdges);
        assertThat(line.edge("ab").getWeight()).isEqualTo(1);
        assertThat(line.edge("ab").getAttribute("capacity")).isEqualTo("8 Mbps");
        assertThat(line.state.run()).isEmpty();
    }
}
