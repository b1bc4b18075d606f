package org.sojourn.plugin.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.plugin.internal.TestWorkspace.set;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.gephi.graph.api.Node;
import org.gephi.layout.api.LayoutController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.task.Meter;

class LayoutsTest {
    private final LatencyMapLayout map = new LatencyMapLayout.Builder().buildLayout();
    private final LatencyRingsLayout rings = new LatencyRingsLayout.Builder().buildLayout();
    private final GeographicLayout geographic = new GeographicLayout.Builder().buildLayout();

    @Test
    void theMapIncludesQueueingWithoutWritingColumns() {
        TestWorkspace line = TestWorkspace.line();
        line.state.setDemands(TestWorkspace.table("source,target,rate\na,b,900\nb,c,500"));

        map.apply(line.state, Progress.NONE);

        assertThat(distance(line, "a", "b") / distance(line, "b", "c")).isCloseTo(12.0 / 4, withinPercentage(1));
        assertThat(line.model.getEdgeTable().hasColumn("sojourn_latency")).isFalse();
    }

    @Test
    void theMapCountsHalfOfTheStayAtEachEnd() {
        TestWorkspace clinic = TestWorkspace.empty();
        clinic.link("a", "b", true);
        clinic.link("b", "c", true);
        set(clinic.node("a"), "arrival", 1.0);
        set(clinic.node("a"), "service_rate", 2.0);
        set(clinic.node("b"), "service_rate", 3.0);
        clinic.analyze();

        map.apply(clinic.state, Progress.NONE);

        assertThat(distance(clinic, "a", "b") / distance(clinic, "b", "c")).isCloseTo(1.5 / 0.5, withinPercentage(1));
    }

    @Test
    void ringsFollowEachDirectionsOwnQueues() {
        TestWorkspace line = TestWorkspace.line();
        line.analyze();
        rings.setCentre("c");

        assertThat(rings.apply(line.state, Progress.NONE)).isEqualTo("Radius is latency to c, up to 8 ms.");
        assertThat(distance(line, "c", "a") / distance(line, "c", "b")).isCloseTo(2, withinPercentage(1e-3));

        rings.setOutbound(true);
        rings.apply(line.state, Progress.NONE);
        assertThat(distance(line, "c", "a") / distance(line, "c", "b")).isCloseTo(6.25 / 3.25, withinPercentage(1e-3));
    }

    @Test
    void ringsCountHopsOnABareGraphAndNameWhatIsUnreachable() {
        TestWorkspace chain = TestWorkspace.empty();
        chain.link("a", "b", true);
        chain.link("b", "c", true);
        chain.link("c", "d", true);
        rings.setCentre("c");

        assertThat(rings.apply(chain.state, Progress.NONE)).contains("up to 2 ms", "On the rim: 1 node");
        rings.setOutbound(true);
        assertThat(rings.apply(chain.state, Progress.NONE)).contains("up to 1 ms", "On the rim: 2 nodes");
    }

    @Test
    void geographyStaysInOnePieceAcrossTheDateLineAndLeavesFixedNodes() {
        TestWorkspace pacific = TestWorkspace.empty();
        String[] names = {"west", "east", "far", "pinned"};
        double[] longitudes = {175, -175, -155, -170};
        for (int i = 0; i < names.length; i++) {
            pacific.link("unplaced", names[i], false);
            set(pacific.node(names[i]), "lat", 10.0);
            set(pacific.node(names[i]), "lon", longitudes[i]);
        }
        pacific.node("pinned").setX(12345);
        pacific.node("pinned").setFixed(true);

        assertThat(geographic.apply(pacific.state, Progress.NONE)).contains("1 node without coordinates");

        assertThat(pacific.node("west").x()).isLessThan(pacific.node("east").x());
        assertThat(distance(pacific, "east", "far") / distance(pacific, "west", "east"))
                .isCloseTo(2, withinPercentage(0.1));
        assertThat(pacific.node("pinned").x()).isEqualTo(12345);
    }

    @Test
    void badInputAndCancellingMoveNothing() {
        TestWorkspace line = TestWorkspace.line();
        Meter cancelled = new Meter();
        cancelled.cancel();
        rings.setCentre("nowhere");

        assertThatThrownBy(() -> rings.apply(line.state, Progress.NONE)).hasMessageContaining("nowhere");
        assertThatThrownBy(() -> geographic.apply(line.state, Progress.NONE)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> map.apply(line.state, cancelled)).isInstanceOf(CancellationException.class);
        assertThat(distance(line, "a", "c")).isZero();
    }

    @Test
    void hiddenNodesStayWhereTheyAre() {
        TestWorkspace line = TestWorkspace.line();
        line.node("c").setPosition(5, 6);
        line.hide("c");

        map.apply(line.state, Progress.NONE);

        assertThat(line.node("c").x()).isEqualTo(5);
        assertThat(distance(line, "a", "b")).isGreaterThan(100);
    }

    @Test
    void propertiesComeBackWithTheProject(@TempDir Path folder) throws IOException {
        TestWorkspace line = TestWorkspace.line();
        LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
        layouts.setLayout(rings);
        rings.setCentre("b");
        rings.setOutbound(true);

        line.savedAndReopened(folder.resolve("rings.gephi"));

        LatencyRingsLayout reopened = (LatencyRingsLayout) layouts.getModel().getSelectedLayout();
        assertThat(reopened.getCentre()).isEqualTo("b");
        assertThat(reopened.getOutbound()).isTrue();
    }

    private static double distance(TestWorkspace workspace, String oneId, String otherId) {
        Node one = workspace.node(oneId);
        Node other = workspace.node(otherId);
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
