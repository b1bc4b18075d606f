package org.sojourn.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.internal.simulate.Rigs.endToEnd;
import static org.sojourn.internal.simulate.Rigs.link;
import static org.sojourn.internal.simulate.Rigs.sending;
import static org.sojourn.internal.simulate.Rigs.simulate;
import static org.sojourn.internal.simulate.Rigs.tandem;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;
import org.sojourn.testing.Prerequisites;

class SimulatorTest {
    @Test
    void keptLengthsMatchLindleysRecursion() {
        Lindley truth = new Lindley(3, 0.7, PacketSize.exponential(1000), 2_000_000);
        ResultTable summary = simulate(tandem(3), endToEnd(3, 0.7), 500_000).summary();
        assertThat(summary.number("latency", 0)).isCloseTo(truth.latency(), withinPercentage(2));
        assertThat(summary.number("jitter", 0)).isCloseTo(truth.jitter(), withinPercentage(3));
    }

    @Test
    void equalPacketsNeverWaitOrDropBehindAnEqualLink() {
        Network network = tandem(3, link -> link.set(LinkProperty.BUFFER, 1).set(LinkProperty.DELAY, 0.1));
        Settings settings = endToEnd(3, 5)
                .with(Setting.PACKET_SIZE, PacketSize.fixed(700))
                .with(Setting.PERCENTILES, List.of(99.0));
        Result result = simulate(network, settings, 50_000);
        assertThat(result.links().number("loss", 2)).isZero();
        assertThat(result.summary().number("p99", 0)).isCloseTo(2.4, within(1e-12));
    }

    @Test
    void intervalsCoverTheTruthOnABusyQueue() {
        Map<String, Double> truth = Map.of("latency", 10.0, "jitter", 10.0, "p90", 10 * Math.log(10));
        Map<String, Integer> covered = new TreeMap<>();
        for (long seed = 1; seed <= 100; seed++) {
            Settings settings = endToEnd(1, 0.9).with(Setting.SEED, seed).with(Setting.PERCENTILES, List.of(90.0));
            ResultTable summary = simulate(tandem(1), settings, 100_000).summary();
            truth.forEach((column, exact) -> covered.merge(
                    column,
                    Math.abs(summary.number(column, 0) - exact) <= summary.number(column + "_ci", 0) ? 1 : 0,
                    Integer::sum));
        }
        assertThat(covered.get("latency")).isBetween(90, 99);
        assertThat(covered.get("p90")).isBetween(90, 100);
        assertThat(covered.get("jitter")).isBetween(80, 99);
    }

    @Test
    void aSeedRepeatsItsRun() {
        double first = simulate(tandem(2), endToEnd(2, 0.5), 5000).summary().number("latency", 0);
        assertThat(simulate(tandem(2), endToEnd(2, 0.5), 5000).summary().number("latency", 0))
                .isEqualTo(first);
        assertThat(simulate(tandem(2), endToEnd(2, 0.5).with(Setting.SEED, 2L), 5000)
                        .summary()
                        .number("latency", 0))
                .isNotEqualTo(first);
    }

    @Test
    void overloadBlanksOnlyWhatCrossesIt() {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "b");
        link(builder, "b", "c").set(LinkProperty.CAPACITY, 1.8 * Rigs.CAPACITY);
        Result result = simulate(
                builder.build(), sending(Demand.packets("a", "c", 2000), Demand.packets("b", "c", 100)), 100_000);
        ResultTable pairs = result.pairs().orElseThrow();
        assertThat(pairs.text("status", 0)).isEqualTo("overloaded");
        assertThat(pairs.number("latency", 0)).isNaN();
        assertThat(pairs.number("loss", 0)).isCloseTo(0.5, within(0.01));
        assertThat(pairs.text("status", 1)).isEqualTo("ok");
        assertThat(result.links().number("utilization", 1)).isCloseTo(1.1 / 1.8, within(0.02));
        assertThat(result.warnings()).anyMatch(text -> text.contains("overloads 1 queue") && text.contains("200 %"));
    }

    @Test
    void theWarmUpFillsAnOverloadedQueueThatFewPacketsReach() {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "b");
        builder.directed("c", "d");
        Result result = simulate(
                builder.build(), sending(Demand.packets("a", "b", 1250), Demand.packets("c", "d", 60_000)), 100_000);
        assertThat(result.links().number("loss", 0)).isCloseTo(0.2, within(0.06));
    }

    @Test
    void anOverloadedNodeAndPriorityLinkEndToo() {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "b");
        builder.node("b").set(NodeProperty.SERVICE_RATE, 500);
        Settings settings = sending(
                Demand.packets("a", "b", 1000).withPriority(0),
                Demand.packets("a", "b", 1000).withPriority(1));
        Result result = simulate(builder.build(), settings, 50_000);
        assertThat(result.summary().number("throughput", 0)).isCloseTo(500, withinPercentage(3));
        assertThat(result.nodes().text("status", 1)).isEqualTo("overloaded");
    }

    @Test
    void aTrapEndsWithAMessage() {
        NetworkBuilder builder = Network.builder();
        builder.node("in").set(NodeProperty.ARRIVAL, 1);
        builder.directed("in", "out");
        builder.directed("in", "x");
        builder.undirected("x", "y");
        Result result = simulate(builder.build(), Settings.defaults(), 20_000);
        assertThat(result.summary().number("loss", 0)).isCloseTo(0.5, within(0.02));
        assertThat(result.nodes().text("status", 3)).isEqualTo("trapped");
        assertThat(result.warnings()).anyMatch(text -> text.contains("1 trap"));
    }

    @Test
    void aNearlyEndlessWalkIsRefused() {
        NetworkBuilder builder = Network.builder();
        builder.undirected("x", "y");
        builder.node("x").set(NodeProperty.EXIT, 1e-9);
        assertThatThrownBy(() -> simulate(builder.build(), Settings.defaults(), 1000))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("larger exit");
    }

    @Test
    void theWarmUpFillsLongWires() {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "far").set(LinkProperty.DELAY, 100_000);
        link(builder, "far", "b");
        link(builder, "c", "d");
        Result result = simulate(
                builder.build(), sending(Demand.packets("a", "b", 300), Demand.packets("c", "d", 300)), 20_000);
        assertThat(result.summary().number("hops", 0)).isCloseTo(1.5, within(0.02));
    }

    @Test
    void shortenedWiresChargeTheFullDelayAndKeepTheQueues() {
        Result whole = simulate(diamond(1e3), sending(Demand.packets("a", "z", 700)), 300_000);
        Result shortened = simulate(diamond(1e7), sending(Demand.packets("a", "z", 700)), 300_000);
        assertThat(whole.approximations()).noneMatch(text -> text.contains("wires"));
        assertThat(shortened.approximations()).anyMatch(text -> text.contains("wires"));
        assertThat(shortened.summary().number("latency", 0)).isCloseTo(1.5e7, withinPercentage(1));
        assertThat(shortened.links().number("jitter", 2)).isCloseTo(1e6, withinPercentage(1));
        assertThat(shortened.links().number("occupancy", 3))
                .isCloseTo(whole.links().number("occupancy", 3), withinPercentage(5));
    }

    /** Two routes that part after one queue and meet before another. */
    private static Network diamond(double delay) {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "b");
        builder.directed("b", "c").set(LinkProperty.DELAY, delay);
        builder.directed("b", "c").set(LinkProperty.DELAY, 2 * delay).set(LinkProperty.DELAY_SD, delay / 10);
        link(builder, "c", "z");
        return builder.build();
    }

    /** Neely et al.: behind a link of its own speed, an equal packet never waits. */
    @Test
    void aProbeIsNotOvertakenAndChangesNoOtherRow() {
        Settings settings = endToEnd(5, 0.6).with(Setting.PACKET_SIZE, PacketSize.fixed(1000));
        Result probed = simulate(tandem(5), settings.with(Setting.FOCUS, "5"), 600_000);
        assertThat(probed.nodes().number("latency_to", 0)).isCloseTo(5.75, within(0.2));
        assertThat(probed.summary().number("latency", 0))
                .isEqualTo(simulate(tandem(5), settings, 600_000).summary().number("latency", 0));
    }

    @Test
    void shortRunsAndThinDemandsAreNamed() {
        Result result =
                simulate(tandem(2), sending(Demand.packets("0", "1", 980), Demand.packets("1", "2", 1e-6)), 50_000);
        assertThat(result.warnings()).anyMatch(text -> text.contains("too short for 1 busy queue"));
        assertThat(result.warnings()).anyMatch(text -> text.contains("measured for 1 demand"));
        assertThat(result.pairs().orElseThrow().text("status", 1)).isEqualTo("idle");
    }

    @Test
    void withoutTrafficPacketsCrossAnEmptyNetwork() {
        Settings settings = endToEnd(2, 0.5).with(Setting.SCALE, 0.0).with(Setting.PACKET_SIZE, PacketSize.fixed(1000));
        Result result = simulate(tandem(2), settings, 1000);
        assertThat(result.summary().number("latency", 0)).isEqualTo(2);
        assertThat(result.links().number("traffic", 0)).isZero();
    }

    @Test
    void cancellingStopsTheRun() {
        Progress cancelsHalfway = new Progress() {
            private boolean measuring;

            @Override
            public void report(String stage, double fraction) {
                measuring |= stage.equals("Simulating") && fraction > 0.01;
            }

            @Override
            public boolean isCancelled() {
                return measuring;
            }
        };
        assertThatThrownBy(() -> Sojourn.simulate(tandem(1), endToEnd(1, 0.5), cancelsHalfway))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void agreesWithOmnet() throws IOException {
        OmnetSample sample = new OmnetSample(Prerequisites.shared("networks/omnet/long-paths/n50-1"));
        Result result = simulate(sample.network, sample.settings, 600_000);
        assertThat(sample.error(result, "latency")).isLessThan(2);
        assertThat(sample.error(result, "jitter")).isLessThan(2.5);
        assertThat(sample.error(result, "p90")).isLessThan(2);
    }

    @Test
    void aLoopWithABufferAndNoExitDrainsThroughIt() {
        NetworkBuilder builder = Network.builder();
        builder.node("x").set(NodeProperty.ARRIVAL, 200);
        Rigs.link(builder, "x", "x").set(LinkProperty.BUFFER, 5);
        Settings walk =
                Settings.defaults().with(Setting.DEMANDS, Demands.freeWalk()).with(Setting.LENGTHS, Lengths.REDRAWN);
        Result result = simulate(builder.build(), walk, 20_000);
        // The link stays full: it sends 1000 packets/s back to itself, and drops every new one.
        assertThat(result.links().number("traffic", 0)).isCloseTo(1200, within(40.0));
        assertThat(result.nodes().text("status", 0)).isEqualTo("unreachable");
        assertThat(result.warnings()).noneMatch(text -> text.contains("trap"));
    }

    @Test
    void anOverloadedBufferThatNeverFilledIsPointedOut() {
        Network network = Rigs.tandem(1, link -> link.set(LinkProperty.BUFFER, 1e6));
        Settings twice = Rigs.sending(
                Demand.packets("0", "1", 1000).withPriority(1),
                Demand.packets("0", "1", 1000).withPriority(2));
        assertThat(simulate(network, twice, 100_000).warnings()).anyMatch(text -> text.contains("too short"));
    }

    @Test
    void longWalksGetFewerPacketsUnlessTheyAreNamed() {
        NetworkBuilder builder = Network.builder();
        builder.undirected("x", "y");
        builder.node("x").set(NodeProperty.EXIT, 2e-3);
        Result result = Sojourn.simulate(builder.build(), Settings.defaults(), Progress.NONE);
        assertThat(result.settings().get(Setting.PACKETS)).isEqualTo(30_000);
        assertThat(result.summary().number("hops", 0)).isCloseTo(998.5, within(25.0));
    }
}
