package org.sojourn.plugin.internal.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.result.Result;

class SampleTest {
    private static Result run(Sample sample, Tool tool) throws IOException {
        TestWorkspace.empty();
        WorkspaceState state = sample.open();
        return Runner.run(tool, state, state.inputs(), Progress.NONE).result();
    }

    private static double atNode(Result result, String node, String column) {
        return result.nodes().number(column, result.network().findNode(node).orElseThrow());
    }

    @Test
    void twoPathsSendsATenthRoundAgain() throws IOException {
        Result result = run(Sample.TWO_PATHS, Tool.ANALYZE);

        assertThat(atNode(result, "radio", "traffic")).isCloseTo(400 / 0.9 / 4, within(1e-6));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theBackboneIsNearlyFullButNotOverloaded() throws IOException {
        Result result = run(Sample.BACKBONE, Tool.ANALYZE);

        assertThat(result.pairs().orElseThrow().rowCount()).isEqualTo(382);
        assertThat(result.summary().number("max_utilization", 0)).isCloseTo(383.0 / 400, within(0.002));
    }

    @Test
    void theClinicCountsInMinutesAndHasFourDoctors() throws IOException {
        Result result = run(Sample.CLINIC, Tool.ANALYZE);

        double visitsPerHour = 12 * (0.65 + 0.35 * 0.2) / (1 - 0.2 - 0.15);
        assertThat(atNode(result, "doctor", "utilization")).isCloseTo(visitsPerHour / 16, within(1e-9));
        assertThat(result.nodes().column("latency").unit()).isEqualTo("min");
    }

    @Test
    void theSensorsAllReachTheBaseStation() throws IOException {
        assertThat(atNode(run(Sample.SENSOR_TREE, Tool.TREE), "base", "utilization"))
                .isCloseTo(216.0 / 250, within(1e-9));
    }
}
