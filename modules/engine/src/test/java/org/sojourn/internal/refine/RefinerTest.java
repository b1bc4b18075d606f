package org.sojourn.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.internal.simulate.Rigs.endToEnd;
import static org.sojourn.internal.simulate.Rigs.link;
import static org.sojourn.internal.simulate.Rigs.sending;
import static org.sojourn.internal.simulate.Rigs.simulate;
import static org.sojourn.internal.simulate.Rigs.tandem;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Sojourn;
import org.sojourn.internal.simulate.Lindley;
import org.sojourn.internal.simulate.OmnetSample;
import org.sojourn.internal.simulate.Rigs;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.PairTable;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;
import org.sojourn.testing.Prerequisites;

class RefinerTest {
    private static Result refine(Network network, Settings settings) {
        return Sojourn.analyze(network, settings.with(Setting.REFINE, true));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.9, true", "10, 0.1, true", "10, 0.9, true", "5, 0.7, false"})
    void tandemsComeWithinFivePercent(int hops, double load, boolean exponential) {
        PacketSize size = exponential
                ? PacketSize.exponential(1000)
                : PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1});
        Lindley truth = new Lindley(hops, load, size, 5_000_000);
        double deadline = truth.latency() + truth.jitter();
        Settings settings = endToEnd(hops, load)
                .with(Setting.PACKET_SIZE, size)
                .with(Setting.PERCENTILES, List.of(90.0))
                .with(Setting.DEADLINE, deadline);
        Result result = refine(tandem(hops), settings);
        for (ResultTable table : List.of(result.pairs().orElseThrow(), result.nodes(), result.summary())) {
            assertThat(table.number("latency", 0)).isCloseTo(truth.latency(), withinPercentage(5));
            assertThat(table.number("jitter", 0)).isCloseTo(truth.jitter(), withinPercentage(5));
            assertThat(truth.shareAbove(table.number("p90", 0))).isCloseTo(0.1, within(0.02));
            assertThat(table.number("late", 0)).isCloseTo(truth.shareAbove(deadline), within(0.035));
        }
    }

    /** Neely et al.: behind a link of its own speed, an equal packet never waits. */
    @Test
    void equalPacketsWaitOnlyOnce() {
        Settings settings = endToEnd(4, 0.8)
                .with(Setting.PACKET_SIZE, PacketSize.fixed(1000))
                .with(Setting.PERCENTILES, List.of(99.0))
                .with(Setting.FOCUS, "3");
        Result result = refine(tandem(4, link -> link.set(LinkProperty.DELAY, 1000)), settings);
        assertThat(result.summary().number("latency", 0)).isCloseTo(4004 + 2, within(0.02));
        assertThat(result.nodes().number("latency_to", 0)).isCloseTo(3003 + 2, within(0.02));
        assertThat(result.links().number("latency", 2)).isCloseTo(1001, within(0.01));
        assertThat(result.links().number("p99", 2)).isCloseTo(1001, within(0.1));
        assertThat(result.links().number("occupancy", 2)).isCloseTo(0.8, within(0.01));
    }

    @Test
    void meetsItsTargetsOnMeasuredLongPaths() throws IOException {
        OmnetSample sample = new OmnetSample(Prerequisites.shared("networks/omnet/long-paths/n50-2"));
        Result result = refine(sample.network, sample.settings);
        assertThat(sample.error(result, "latency")).isLessThan(1.3);
        assertThat(sample.error(result, "jitter")).isLessThan(4);
        assertThat(sample.error(result, "p90")).isLessThan(3);
    }

    @Test
    void followsTheSimulatorOnARingWithSeveralRoutes() {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, 12)
                .forEach(node ->
                        builder.undirected("" + node, "" + (node + 1) % 12).set(LinkProperty.CAPACITY, Rigs.CAPACITY));
        Settings settings = Settings.defaults()
                .with(Setting.DEMANDS, Demands.uniform())
                .with(Setting.LOAD, 0.7)
                .with(Setting.PACKET_SIZE, PacketSize.fixed(500));
        ResultTable truth = simulate(builder.build(), settings, 600_000).summary();
        Result unlisted = refine(builder.build(), settings.with(Setting.PAIRS, PairTable.NEVER));
        assertThat(Sojourn.analyze(builder.build(), settings).summary().number("latency", 0))
                .isGreaterThan(1.15 * truth.number("latency", 0));
        assertThat(unlisted.summary().number("latency", 0)).isCloseTo(truth.number("latency", 0), withinPercentage(1));
        assertThat(unlisted.summary().number("jitter", 0)).isCloseTo(truth.number("jitter", 0), withinPercentage(2));
        assertThat(unlisted.pairs()).isEmpty();
        Result listed = refine(builder.build(), settings);
        assertThat(unlisted.worstPairs().number("latency", 0))
                .isEqualTo(listed.worstPairs().number("latency", 0));
    }

    /** Takács: one server at load ρ whose customers return with chance p: their visits are not independent. */
    @Test
    void findsTheJitterOfFeedbackAndKeepsJacksonsMean() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "a");
        builder.node("a")
                .set(NodeProperty.ARRIVAL, 140)
                .set(NodeProperty.EXIT, 0.2)
                .set(NodeProperty.SERVICE_RATE, 1000);
        Settings settings = Settings.defaults();
        Result result = refine(builder.build(), settings);
        double mean = 1 / (0.2 - 0.14);
        double variance = mean * mean * (1 - 0.8 * 0.8 + 0.14 * 0.8) / (1 - 0.8 * 0.8 - 0.14 * 0.8);
        assertThat(result.summary().number("latency", 0)).isCloseTo(mean, within(1e-9));
        assertThat(result.summary().number("jitter", 0)).isCloseTo(Math.sqrt(variance), withinPercentage(8));
        assertThat(Sojourn.analyze(builder.build(), settings).approximations())
                .anyMatch(text -> text.contains("--refine"));
    }

    @Test
    void overloadStaysEmptyAndTheRestIsRefined() {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "b");
        link(builder, "b", "c");
        link(builder, "x", "y");
        Settings settings = sending(Demand.packets("a", "c", 500), Demand.packets("x", "y", 1500))
                .with(Setting.PACKET_SIZE, PacketSize.fixed(1000));
        Result result = refine(builder.build(), settings);
        assertThat(result.pairs().orElseThrow().number("latency", 0)).isCloseTo(2.5, within(0.01));
        assertThat(result.pairs().orElseThrow().number("latency", 1)).isNaN();
        assertThat(result.summary().number("latency", 0)).isNaN();
    }

    @Test
    void saysWhereItDoesNotApply() {
        assertThat(refine(tandem(1), endToEnd(1, 0.5)).notes()).anyMatch(text -> text.contains("nothing to refine"));
        Settings manyPriorities = sending(IntStream.range(0, 9)
                .mapToObj(beta -> Demand.packets("0", "2", 50).withPriority(beta))
                .toArray(Demand[]::new));
        Result result = refine(tandem(2), manyPriorities);
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("Not refined"));
        assertThat(result.summary().number("latency", 0))
                .isEqualTo(Sojourn.analyze(tandem(2), manyPriorities).summary().number("latency", 0));
    }

    @Test
    void isSuggestedOnlyWhereTrafficStaysTogether() {
        assertThat(Sojourn.analyze(tandem(3), endToEnd(3, 0.5)).approximations())
                .anyMatch(text -> text.contains("--refine"));
        NetworkBuilder star = Network.builder();
        IntStream.range(0, 20)
                .forEach(leaf -> star.undirected("hub", "" + leaf).set(LinkProperty.CAPACITY, Rigs.CAPACITY));
        assertThat(Sojourn.analyze(star.build(), Settings.defaults()).approximations())
                .noneMatch(text -> text.contains("--refine"));
    }

    @Test
    void sizeClassesKeepTheLawsMoments() {
        PacketSize many =
                PacketSize.mix(new double[] {40, 64, 200, 576, 1000, 1500, 9000}, new double[] {5, 1, 1, 3, 1, 4, 0.1});
        for (PacketSize size : List.of(PacketSize.exponential(700), PacketSize.imix(), PacketSize.fixed(53), many)) {
            SizeClasses classes = SizeClasses.of(size);
            double second = IntStream.range(0, classes.count())
                    .mapToDouble(c -> classes.share(c) * (classes.variance(c) + classes.mean(c) * classes.mean(c)))
                    .sum();
            assertThat(second / 64).isCloseTo(size.moment(2), withinPercentage(1e-9));
        }
    }
}
