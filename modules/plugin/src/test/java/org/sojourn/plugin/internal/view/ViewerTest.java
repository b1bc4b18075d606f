package org.sojourn.plugin.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.look.Mark;
import org.sojourn.report.internal.look.Ramp;

class ViewerTest {
    private static final Color OWN = new Color(10, 200, 30);

    private final TestWorkspace line = TestWorkspace.line();
    private final Viewer viewer = Viewer.of(line.state);

    private static Scene settled(Viewer viewer) {
        viewer.refresh();
        viewer.await();
        return viewer.scene();
    }

    private Scene analyzed() {
        viewer.finished(line.analyze());
        return settled(viewer);
    }

    private Scene scaled(double factor) {
        viewer.ask(viewer.scene().answer().orElseThrow().question().scaled(factor, false));
        return settled(viewer);
    }

    private double number(String edge, String column) {
        return (Double) line.edge(edge).getAttribute(column);
    }

    @Test
    void anAnalysisPaintsTheLoadAndRestoreBringsBackWhatWasThere() {
        line.edge("ab").setColor(OWN);
        line.edge("ab").setWeight(3);
        line.edge("bc").setWeight(3);
        line.node("a").setSize(17);
        int inherited = line.edge("bc").getRGBA();

        assertThat(analyzed().look()).contains(Look.LOAD);
        assertThat(line.edge("ab").getColor()).isEqualTo(Ramp.HEAT.at(0.5));
        assertThat(line.node("a").size()).isNotEqualTo(17);
        assertThat(line.edge("ab").getWeight()).isEqualTo(3);

        viewer.show(Look.TRAFFIC);
        viewer.restoreAppearance();
        assertThat(settled(viewer).legend()).isEmpty();
        assertThat(line.edge("ab").getColor()).isEqualTo(OWN);
        assertThat(line.edge("bc").getRGBA()).isEqualTo(inherited);
        assertThat(line.node("a").size()).isEqualTo(17);
    }

    @Test
    void aColourChosenBetweenTwoLooksIsTheOneRestored() {
        analyzed();
        line.edge("ab").setColor(OWN);
        viewer.show(Look.LATENCY);
        settled(viewer);
        assertThat(line.edge("ab").getColor()).isNotEqualTo(OWN);
        viewer.restoreAppearance();
        settled(viewer);
        assertThat(line.edge("ab").getColor()).isEqualTo(OWN);
    }

    @Test
    void nothingIsPaintedWhenTheUserHasSwitchedThatOff() {
        line.edge("ab").setColor(OWN);
        ViewPreference.APPLY_LOOK.set(false);
        try {
            assertThat(analyzed().look()).isEmpty();
        } finally {
            ViewPreference.APPLY_LOOK.set(true);
        }
        assertThat(line.edge("ab").getColor()).isEqualTo(OWN);
    }

    @Test
    void clearingTheResultsTakesTheirColoursAway() {
        line.edge("ab").setColor(OWN);
        analyzed();
        line.state.clearResults();
        settled(viewer);
        assertThat(line.edge("ab").getColor()).isEqualTo(OWN);
    }

    @Test
    void anIdleEdgeCannotHideTheBusyOneUnderIt() {
        line.link("c", "x", true);
        TestWorkspace.set(line.link("x", "c", true), "capacity", "8 Mbps");
        line.state.setDemands(TestWorkspace.table("source,target,rate\nx,c,2000"));
        analyzed();
        assertThat(line.edge("cx").getColor()).isEqualTo(Mark.OVERLOADED.color(Color.WHITE));
    }

    @Test
    void theLatestLoadWinsAndAlwaysScalesWhatWasAnalyzed() {
        WhatIf today = analyzed().answer().orElseThrow().question();
        for (int step = 1; step <= 15; step++) {
            viewer.ask(today.scaled(step / 10.0, true));
        }
        settled(viewer);
        assertThat(number("ab", "sojourn_latency")).isCloseTo(2 + 1000 / 250.0, within(1e-9));
        assertThat(line.edge("ab").getColor()).isEqualTo(Ramp.HEAT.at(0.75));
        scaled(1);
        assertThat(line.state.run()).contains(today.base());
    }

    @Test
    void aQuestionAboutAnOlderRunChangesNothing() {
        WhatIf old = analyzed().answer().orElseThrow().question();
        analyzed();
        viewer.ask(old.scaled(1.5, false));
        settled(viewer);
        assertThat(number("ab", "sojourn_utilization")).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aBaselineShowsWhatGotBetterAndWorseInAnyTimeUnit() {
        analyzed();
        viewer.keepBaseline();
        settled(viewer);
        line.edge("ab").setAttribute("capacity", "12 Mbps");
        line.edge("bc").setAttribute("capacity", "6 Mbps");
        line.state.setInputs(line.state.inputs().with(Option.TIME_UNIT, "us"));

        assertThat(analyzed().look()).contains(Look.CHANGE);
        // 500 packets/s: from 2 ms at a service rate of 1000, to 1 ms at 1500 and to 4 ms at 750.
        assertThat(number("ab", "sojourn_change_latency")).isCloseTo(-1000, within(1e-6));
        assertThat(number("bc", "sojourn_change_latency")).isCloseTo(2000, within(1e-6));
        assertThat(line.edge("ab").b()).isGreaterThan(line.edge("ab").r());
        assertThat(line.edge("bc").r()).isGreaterThan(line.edge("bc").b());

        viewer.dropBaseline();
        settled(viewer);
        assertThat(line.model.getEdgeTable().hasColumn("sojourn_change_latency"))
                .isFalse();
    }

    @Test
    void anOverloadThatEndsCountsAsBetter() {
        analyzed();
        scaled(3);
        viewer.keepBaseline();
        settled(viewer);
        scaled(1);
        assertThat(line.edge("ab").getAttribute("sojourn_change_latency")).isNull();
        assertThat(number("ab", "sojourn_change_trend")).isEqualTo(-1);
    }

    @Test
    void aFailureRowShowsTheNetworkUnderIt() {
        viewer.finished(line.run(Tool.FAILURES, line.state.inputs()));
        Scene intact = settled(viewer);
        assertThat(intact.look()).contains(Look.FAILURE);
        // Losing b – c cuts off both demands, so it ranks first.
        viewer.ask(intact.answer().orElseThrow().question().failing(0));
        assertThat(settled(viewer).legend().orElseThrow().marks()).contains(Mark.OUT_OF_SERVICE);
        assertThat(number("bc", "sojourn_traffic")).isZero();
        viewer.ask(intact.answer().orElseThrow().question().failing(WhatIf.INTACT));
        assertThat(settled(viewer).look()).contains(Look.FAILURE);
    }

    @Test
    void routesAreLitByShare() {
        for (Edge detour : List.of(line.link("a", "d", false), line.link("d", "c", false))) {
            TestWorkspace.set(detour, "delay", 2);
        }
        line.link("c", "e", false);
        analyzed();
        viewer.point(Spotlight.onRoute(line.node("a"), line.node("c")));
        settled(viewer);
        assertThat(line.edge("ab").getColor()).isEqualTo(Ramp.AMOUNT.at(0.5));
        assertThat(line.edge("dc").getColor()).isEqualTo(Ramp.AMOUNT.at(0.5));
        assertThat(line.edge("ce").getColor()).isEqualTo(Mark.OFF_ROUTE.color(Color.WHITE));
    }

    @Test
    void looksTheBaselineAndRestoreSurviveReopening(@TempDir Path folder) throws IOException {
        line.edge("ab").setColor(OWN);
        analyzed();
        viewer.keepBaseline();
        settled(viewer);

        TestWorkspace reopened = line.savedAndReopened(folder.resolve("line.gephi"));
        Viewer again = Viewer.of(reopened.state);
        assertThat(settled(again).look()).contains(Look.LOAD);
        again.show(Look.TRAFFIC);
        settled(again);
        assertThat(reopened.edge("bc").getColor()).isEqualTo(Ramp.AMOUNT.at(1));

        reopened.edge("ab").setAttribute("capacity", "12 Mbps");
        reopened.analyze();
        again.restoreAppearance();
        settled(again);
        assertThat((Double) reopened.edge("ab").getAttribute("sojourn_change_latency"))
                .isCloseTo(-1, within(1e-9));
        assertThat(reopened.edge("ab").getColor()).isEqualTo(OWN);
    }

    @Test
    void aLitRouteOutlastsAnAnalysisButDoesNotHideAnotherToolsResult() {
        analyzed();
        viewer.point(Spotlight.onRoute(line.node("a"), line.node("c")));
        assertThat(analyzed().trip()).isPresent();

        viewer.finished(line.run(Tool.FAILURES, line.state.inputs()));

        assertThat(settled(viewer).spotlight()).isEqualTo(Spotlight.NONE);
    }
}
