package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.pair;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Goal;
import org.sojourn.model.InputException;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;

class FairnessTest {
    private static final List<Demand> DEMANDS =
            List.of(Demand.packets("0", "3", 150), Demand.packets("0", "2", 200), Demand.packets("1", "2", 400));

    @Test
    void noPointOfAGridIsFairer() {
        Proposal proposal = Sojourn.optimizeFairness(line(4), sending(DEMANDS), Progress.NONE);
        double least = Double.POSITIVE_INFINITY;
        for (double first = -1; first <= 8; first += 0.25) {
            for (double second = -1; second <= 8; second += 0.25) {
                least = Math.min(
                        least,
                        unfairness(Sojourn.analyze(
                                line(4),
                                sending(
                                        DEMANDS.get(0).withPriority(Math.exp(first)),
                                        DEMANDS.get(1).withPriority(Math.exp(second)),
                                        DEMANDS.get(2)))));
            }
        }
        assertClose(summary(proposal.after(), "fairness_before"), unfairness(proposal.before()));
        assertClose(summary(proposal.after(), "fairness"), unfairness(proposal.after()));
        assertThat(summary(proposal.after(), "fairness"))
                .isLessThanOrEqualTo(least)
                .isLessThan(unfairness(proposal.before()) / 2);
        assertClose(summary(proposal.after(), "latency"), summary(proposal.before(), "latency"));
    }

    @Test
    void theSimulatorFindsTheSameLatencies() {
        Settings settings =
                sending(DEMANDS).with(Setting.LENGTHS, Lengths.REDRAWN).with(Setting.PACKETS, 600_000L);
        Result after =
                Sojourn.optimizeFairness(line(4), settings, Progress.NONE).after();
        Result simulated = Sojourn.simulate(after.network(), after.settings(), Progress.NONE);
        for (int row = 0; row < DEMANDS.size(); row++) {
            assertClose(pair(simulated, "latency", row), pair(after, "latency", row), 0.06);
        }
    }

    @Test
    void reachableGoalsAreMet() {
        Settings settings = sending(
                        Demand.packets("0", "1", 400).withGoal(2),
                        Demand.packets("0", "1", 400).withGoal(3).withPriority(2))
                .with(Setting.GOAL, Goal.GIVEN);
        Result after =
                Sojourn.optimizeFairness(line(2), settings, Progress.NONE).after();
        assertClose(pair(after, "latency", 0), 4, 1e-6);
        assertClose(pair(after, "target_latency", 1), 6);
    }

    @Test
    void overloadIsRefusedWithTheScaleThatFits() {
        assertThatThrownBy(
                        () -> Sojourn.optimizeFairness(line(2), sending(Demand.packets("0", "1", 2000)), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("below 0.5 times");
    }

    /** For equal goals F is the squared coefficient of variation of the latencies. */
    private static double unfairness(Result result) {
        return Checks.total(
                        result.pairs().orElseThrow(),
                        row -> pair(result, "rate", row)
                                * Math.pow(pair(result, "latency", row) / summary(result, "latency") - 1, 2))
                / summary(result, "traffic");
    }

    private static Network line(int size) {
        Sketch sketch = new Sketch(size);
        IntStream.range(1, size)
                .forEach(node -> sketch.link(node - 1, node).set(LinkProperty.CAPACITY, PACKET_PER_MILLI));
        return sketch.build();
    }

    @Test
    void walksIntoAClosedPartAreRefused() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "x").set(LinkProperty.CAPACITY, 1e6);
        builder.undirected("x", "y").set(LinkProperty.CAPACITY, 1e6);
        Settings all = Checks.BY_WEIGHTS.with(Setting.DEMANDS, Demands.uniform());
        assertThatThrownBy(() -> Sojourn.optimizeFairness(builder.build(), all, Progress.NONE))
                .hasMessageContaining("trap");
    }
}
