package org.sojourn.plugin.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.Run;

class RunnerTest {
    private final TestWorkspace line = TestWorkspace.line();

    @ParameterizedTest
    @ValueSource(doubles = {-2, Double.NaN})
    void aBadWeightIsNamedAndChangesNothing(double weight) {
        line.edge("bc").setWeight(weight);

        assertThatThrownBy(line::analyze)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("b–c", weight < 0 ? "-2" : "NaN");
        assertThat(line.model.getEdgeTable().hasColumn("sojourn_traffic")).isFalse();
    }

    @Test
    void anEmptyGraphIsBadInput() {
        assertThatThrownBy(TestWorkspace.empty()::analyze)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Reading the graph", "Writing the columns"})
    void cancellingKeepsTheEarlierResultsAndSettings(String stage) {
        Run first = line.analyze();
        Inputs halved = first.inputs().with(Option.SCALE, "0.5");
        Progress cancelling = new Progress() {
            private volatile boolean cancelled;

            @Override
            public void report(String now, double fraction) {
                cancelled |= now.equals(stage);
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };

        assertThatThrownBy(() -> Runner.run(Tool.ANALYZE, line.state, halved, cancelling))
                .isInstanceOf(CancellationException.class);

        assertThat(line.edge("ab").getAttribute("sojourn_traffic")).isEqualTo(500.0);
        assertThat(line.state.run()).containsSame(first);
        assertThat(line.state.inputs()).isEqualTo(first.inputs());
        assertThat(line.state.draft()).isEqualTo(halved);
    }

    @Test
    void anotherToolsMistakeDoesNotStopAnAnalysis() {
        line.run(Tool.ANALYZE, line.state.inputs().with(Option.ROOT, "deleted"));

        assertThat(line.state.inputs().options().get(Option.ROOT)).isEqualTo("deleted");
        assertThat(line.state.isOutdated()).isFalse();
    }

    @Test
    void newDemandsOutdateTheResults() {
        line.analyze();
        line.state.setDemands(TestWorkspace.table("source,target,rate\na,b,1"));

        assertThat(line.state.isOutdated()).isTrue();
    }

    @Test
    void aSimulationStandsBesideTheFormulasUntilTheNextRun() {
        line.run(Tool.SIMULATE, line.state.inputs().with(Option.PACKETS, "100000"));

        assertThat((Double) line.edge("ab").getAttribute("sojourn_latency")).isCloseTo(4, within(1e-9));
        assertThat((Double) line.edge("ab").getAttribute("sojourn_simulated_latency"))
                .isCloseTo(4, within(0.2));
        assertThat((Double) line.edge("ab").getAttribute("sojourn_simulated_latency_ci"))
                .isPositive();

        line.analyze();
        assertThat(line.model.getEdgeTable().hasColumn("sojourn_simulated_latency"))
                .isFalse();
    }
}
