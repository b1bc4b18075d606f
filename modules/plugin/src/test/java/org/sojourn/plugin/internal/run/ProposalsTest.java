package org.sojourn.plugin.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;

class ProposalsTest {
    /** A square whose shortest paths are uneven, so that each optimiser has something to change. */
    private static TestWorkspace square() {
        TestWorkspace square = TestWorkspace.empty();
        String[] edges = {"ab8", "bc6", "cd9", "da7"};
        for (String edge : edges) {
            TestWorkspace.set(
                    square.link(edge.substring(0, 1), edge.substring(1, 2), false),
                    "capacity",
                    edge.charAt(2) + " Mbps");
        }
        square.state.setDemands(TestWorkspace.table("source,target,rate\na,b,650\na,c,300\nb,c,300"));
        return square;
    }

    private static void assertSameLatencies(Result actual, Result expected) {
        for (int node = 0; node < 2; node++) {
            assertThat(actual.nodes().number("latency", node))
                    .isCloseTo(expected.nodes().number("latency", node), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ROUTING,,",
        "ROUTING,uniform,",
        "CAPACITY,,",
        "CAPACITY,gravity,",
        "CAPACITY,,inverse-capacity",
        "FAIRNESS,,",
        "FAIRNESS,uniform,"
    })
    void applyingGivesTheProposedFiguresAndUndoingTheFirstEvenAfterSaving(
            Tool tool, String demands, String metric, @TempDir Path folder) throws IOException {
        TestWorkspace square = square();
        Inputs inputs = square.state
                .inputs()
                .with(Option.DEMANDS, demands)
                .with(Option.METRIC, metric)
                .with(Option.LOAD, "0.8")
                .with(Option.BUDGET, "60 Mbps");
        Proposal proposal = square.run(tool, inputs).outcome().proposal().orElseThrow();
        assertThat(Proposals.canApply(square.state)).isTrue();
        assertThat(square.node("a").getAttribute("sojourn_proposed_latency"))
                .isEqualTo(proposal.after().nodes().number("latency", 0))
                .isNotEqualTo(square.node("a").getAttribute("sojourn_latency"));

        square.state.setInputs(Proposals.applied(inputs, proposal));
        TestWorkspace reopened = square.savedAndReopened(folder.resolve("applied.gephi"));

        assertSameLatencies(reopened.analyze().result(), proposal.after());
        assertThat(reopened.edge("ab").getAttribute("capacity")).isEqualTo("8 Mbps");
        assertSameLatencies(
                reopened.run(Tool.ANALYZE, Proposals.undone(reopened.state.inputs()))
                        .result(),
                proposal.before());
        assertThat(reopened.state.inputs().options()).isEqualTo(inputs.options());
        assertThat(Proposals.canUndo(reopened.state)).isFalse();
    }
}
