package org.sojourn.internal.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.internal.law.Nets.link;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.sojourn.Sojourn;
import org.sojourn.internal.law.walk.Effort;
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
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.DelayLaw;
import org.sojourn.result.ResultTable;

class LawColumnsTest {
    private static final Settings ASKED =
            Settings.defaults().with(Setting.PERCENTILES, List.of(50.0, 99.9)).with(Setting.DEADLINE, 5.0);

    /** Node a sends to b and over a lossy link to c; d overloads its link; nothing reaches d. */
    private static Analysis star(Settings settings) {
        NetworkBuilder builder = Network.builder();
        link(builder, "a", "b");
        link(builder, "a", "c").set(LinkProperty.LOSS, 0.2).set(LinkProperty.DELAY, 1);
        link(builder, "d", "b");
        Demands demands = Demands.of(List.of(
                Demand.packets("a", "b", 500),
                Demand.packets("a", "c", 750),
                Demand.packets("d", "b", 1500),
                Demand.packets("b", "d", 1),
                Demand.packets("a", "a", 0)));
        return Sojourn.analyze(builder.build(), settings.with(Setting.DEMANDS, demands));
    }

    @Test
    void pairsAndLinksHaveTheirQueuesLaw() {
        Analysis result = star(ASKED);
        for (ResultTable table : List.of(result.pairs().orElseThrow(), result.links())) {
            assertEquals(2 * Math.log(2), table.number("p50", 0), 1e-7);
            assertEquals(1 + 4 * Math.log(1000), table.number("p99.9", 1), 1e-5);
            assertEquals(0.2 + 0.8 * Math.exp(-1), table.number("late", 1), 1e-9);
            assertTrue(Double.isNaN(table.number("p50", 2)) && Double.isNaN(table.number("late", 2)));
        }
        ResultTable pairs = result.pairs().orElseThrow();
        assertTrue(Double.isNaN(pairs.number("p50", 3)));
        assertEquals(1, pairs.number("late", 3));
        assertEquals(0, pairs.number("p99.9", 4));
    }

    @Test
    void aNodeWeighsItsDemandsByTheRateDeliveredAndOverloadBlanksTheNetwork() {
        Analysis result = star(ASKED);
        double median = result.nodes().number("p50", 0);
        assertEquals(550, 500 * Math.exp(-median / 2) + 600 * Math.exp(-(median - 1) / 4), 1e-4);
        assertEquals(
                (150 + 500 * Math.exp(-2.5) + 600 * Math.exp(-1)) / 1250,
                result.nodes().number("late", 0),
                1e-9);
        assertTrue(Double.isNaN(result.summary().number("p50", 0)));
        assertTrue(result.delayLaw(Progress.NONE).isEmpty());
        assertTrue(result.delayLawFrom("d", Progress.NONE).isEmpty());
    }

    @Test
    void curvesAndColumnsShareTheTimeUnit() {
        Analysis result = star(ASKED.with(Setting.TIME_UNIT, ResultTimeUnit.MICROSECONDS));
        DelayLaw law = result.delayLawFrom("a", Progress.NONE).orElseThrow();
        assertEquals(2000 * Math.log(2), result.links().number("p50", 0), 1e-4);
        assertEquals(result.nodes().number("p50", 0), law.quantile(0.5), 1e-4);
        assertEquals(0.5, law.cumulative(law.quantile(0.5)), 1e-7);
        assertThrows(InputException.class, () -> law.quantile(99));
    }

    @Test
    void sampledWalksGiveIntervals() {
        NetworkBuilder builder = Network.builder();
        for (int i = 0; i < 24; i++) {
            for (int j = 0; j < i; j++) {
                builder.undirected("" + i, "" + j);
            }
        }
        Settings settings = Nets.sending(0, 1, 1, Routing.WEIGHTS)
                .with(Setting.NO_REVISIT, true)
                .with(Setting.DEADLINE, 3.0);
        double all = 0;
        double late = 0;
        double chance = 1;
        for (int hops = 1; hops < 24; hops++) {
            all += chance;
            late += hops > 3 ? chance : 0;
            chance *= (23 - hops) / 23.0;
        }
        Analysis result = Sojourn.analyze(builder.build(), settings);
        for (ResultTable table : List.of(result.pairs().orElseThrow(), result.summary())) {
            double margin = table.number("late_ci", 0);
            assertTrue(margin > 0 && margin < 0.03, "margin " + margin);
            assertEquals(late / all, table.number("late", 0), 2 * margin);
        }
    }

    @Test
    void aJobThatCannotFitIsRefusedWithItsCure() {
        InputException refusal = assertThrows(InputException.class, () -> Effort.requireMemory(1e13));
        assertTrue(refusal.getMessage().contains("10000000 MB")
                && refusal.getMessage().contains("--to"));
    }

    /** The path sums find the mean and the variance without any distribution. */
    @Property(tries = 8, seed = "6", shrinking = ShrinkingMode.OFF)
    void theTailIntegratesToTheLatencyAndJitter(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PacketSize[] sizes = {PacketSize.exponential(1000), PacketSize.fixed(700), PacketSize.imix()};
        Settings settings = Settings.defaults()
                .with(Setting.DEMANDS, Demands.to("0"))
                .with(Setting.ROUTING, Routing.values()[random.nextInt(3)])
                .with(Setting.PACKET_SIZE, sizes[random.nextInt(3)])
                .with(Setting.LENGTHS, Lengths.values()[random.nextInt(2)])
                .with(Setting.LOAD, random.nextDouble(0.3, 0.9));
        Analysis result = Sojourn.analyze(randomRing(random), settings);
        DelayLaw law = result.delayLaw(Progress.NONE).orElseThrow();
        double latency = result.summary().number("latency", 0);
        double jitter = result.summary().number("jitter", 0);
        double[] moments = new double[2];
        integrate(law, 0, 1, law.quantile(1 - 1e-7), 0, moments);
        assertEquals(latency, moments[0], 1e-3 * latency, settings::toString);
        assertEquals(jitter, Math.sqrt(moments[1] - moments[0] * moments[0]), 2e-3 * jitter, settings::toString);
    }

    /** Adds up the first two moments, halving each stretch until it holds little probability for its width. */
    private static void integrate(DelayLaw law, double from, double fromTail, double to, double toTail, double[] sums) {
        double middle = (from + to) / 2;
        double chance = fromTail - toTail;
        if (to < 1e-3 || (to - from < 0.05 * to && chance * (to - from) < 1e-4 * to)) {
            sums[0] += chance * middle;
            sums[1] += chance * (middle * middle + Math.pow(to - from, 2) / 12);
        } else {
            double tail = law.tail(middle);
            integrate(law, from, fromTail, middle, tail, sums);
            integrate(law, middle, tail, to, toTail, sums);
        }
    }

    private static Network randomRing(SplittableRandom random) {
        NetworkBuilder builder = Network.builder();
        int nodes = random.nextInt(2, 6);
        for (int i = 0; i < nodes; i++) {
            NetworkBuilder.Edge edge = builder.undirected("" + i, "" + (i + 1) % nodes)
                    .set(LinkProperty.CAPACITY, random.nextDouble(4e6, 2e7))
                    .set(LinkProperty.DELAY, random.nextDouble(0, 2))
                    .set(LinkProperty.LOSS, random.nextInt(2) * 0.1);
            if (random.nextBoolean()) {
                edge.set(LinkProperty.BUFFER, random.nextInt(1, 9));
            }
            if (random.nextInt(4) == 0) {
                edge.set(LinkProperty.DELAY_SD, 0.3);
                builder.node("" + i).set(NodeProperty.SERVICE_RATE, 2000).set(NodeProperty.SERVERS, 3);
            }
        }
        return builder.build();
    }
}
