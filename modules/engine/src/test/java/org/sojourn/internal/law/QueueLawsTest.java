package org.sojourn.internal.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.internal.law.Nets.assertQuantiles;
import static org.sojourn.internal.law.Nets.law;
import static org.sojourn.internal.law.Nets.line;
import static org.sojourn.internal.law.Nets.link;
import static org.sojourn.internal.law.Nets.sending;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.DelayLaw;
import org.sojourn.result.PhaseType;
import org.sojourn.result.ResultTable;

/** Each queue model on one path, against closed forms and a plain simulation. */
class QueueLawsTest {
    @Test
    void thirtyEqualHopsRedrawnAreErlang() {
        DelayLaw law = law(line(30), sending(0, 30, 700, Routing.SHORTEST).with(Setting.LENGTHS, Lengths.REDRAWN));
        assertQuantiles(t -> Gamma.regularizedGammaQ(30, 0.3 * t), law, 1e-6);
        for (double time : new double[] {150, 300, 600, 2000}) {
            assertEquals(1, law.tail(time) / Gamma.regularizedGammaQ(30, 0.3 * time), 1e-5, "at " + time);
        }
        assertEquals(List.of(), law.approximations());
    }

    @Test
    void thirtyEqualHopsKeptArePhaseType() {
        PhaseType expected = PhaseType.of(
                IntStream.range(0, 31).mapToDouble(i -> i < 30 ? 0.7 : 1).toArray(),
                IntStream.range(0, 31).mapToDouble(i -> i < 30 ? 0.3 : 1 / 30.0).toArray());
        DelayLaw law = law(line(30), sending(0, 30, 700, Routing.SHORTEST));
        assertQuantiles(expected::tail, law, 1e-6);
        assertEquals(1, law.tail(3000) / expected.tail(3000), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 0.8})
    void fixedSizesFollowErlangsFormulaWithItsAtomAndKinks(double load) {
        Settings settings = sending(0, 1, 1000 * load, Routing.SHORTEST);
        DelayLaw law = law(line(1), settings.with(Setting.PACKET_SIZE, PacketSize.fixed(1000)));
        assertQuantiles(t -> t < 1 ? 1 : deterministicWaitTail(load, t - 1), law, 2e-4);
        assertEquals(1, law.quantile(0.01), 1e-15);
        assertEquals(1, law.tail(1 - 1e-9));
        for (double wait : new double[] {0, 0.5, 1, 1.001, 2, 7.5}) {
            assertEquals(1, law.tail(1 + wait) / deterministicWaitTail(load, wait), 1e-3, "wait " + wait);
        }
        assertEquals(List.of(), law.approximations());
    }

    /** Erlang's alternating series for M/D/1, in enough digits to survive it. */
    private static double deterministicWaitTail(double load, double wait) {
        MathContext digits = new MathContext(60);
        BigDecimal rate = new BigDecimal(load);
        BigDecimal perService = exp(rate.negate(), digits);
        BigDecimal growth = exp(rate.multiply(new BigDecimal(wait)), digits);
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k <= wait; k++) {
            BigDecimal x = rate.multiply(new BigDecimal(k).subtract(new BigDecimal(wait)), digits);
            sum = sum.add(x.pow(k, digits).multiply(growth, digits), digits);
            growth = growth.multiply(perService, digits).divide(new BigDecimal(k + 1), digits);
        }
        return BigDecimal.ONE
                .subtract(BigDecimal.ONE.subtract(rate).multiply(sum))
                .doubleValue();
    }

    private static BigDecimal exp(BigDecimal x, MathContext digits) {
        BigDecimal sum = BigDecimal.ONE;
        for (int n = 60 + 4 * Math.abs(x.intValue()); n > 0; n--) {
            sum = sum.multiply(x, digits).divide(new BigDecimal(n), digits).add(BigDecimal.ONE);
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"0.5,1", "0.5,2", "0.9,10", "1,40", "1.5,8", "5,300", "3000,5"})
    void exponentialSizesWithABufferAreAMixtureOfErlangs(double load, int buffer) {
        double[] found = IntStream.range(0, buffer)
                .mapToDouble(n -> Math.pow(load, load > 1 ? n - buffer : n))
                .toArray();
        double total = Arrays.stream(found).sum();
        DelayLaw law = law(buffered(buffer), sending(0, 1, 1000 * load, Routing.SHORTEST));
        assertQuantiles(
                t -> IntStream.range(0, buffer)
                        .mapToDouble(n -> found[n] / total * Gamma.regularizedGammaQ(n + 1.0, t))
                        .sum(),
                law,
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0.6,2", "0.9,6", "1.4,32", "6,4"})
    void mixedSizesWithABufferMatchASimulation(double load, int buffer) {
        SplittableRandom random = new SplittableRandom(1);
        Deque<Double> leaving = new ArrayDeque<>();
        double[] delays = new double[400_000];
        double now = 0;
        for (int served = 0; served < delays.length; ) {
            now -= Math.log1p(-random.nextDouble()) / load;
            while (!leaving.isEmpty() && leaving.getFirst() <= now) {
                leaving.removeFirst();
            }
            if (leaving.size() < buffer) {
                leaving.add((leaving.isEmpty() ? now : leaving.getLast()) + (random.nextBoolean() ? 0.3 : 1.7));
                delays[served++] = leaving.getLast() - now;
            }
        }
        Arrays.sort(delays);
        PacketSize sizes = PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1});
        DelayLaw law = law(
                buffered(buffer), sending(0, 1, 1000 * load, Routing.SHORTEST).with(Setting.PACKET_SIZE, sizes));
        for (double level : new double[] {0.1, 0.55, 0.9, 0.99}) {
            double time = law.quantile(level);
            double margin = 0.012 * Math.sqrt(level * (1 - level));
            assertTrue(delays[(int) ((level - margin) * delays.length)] <= time * (1 + 1e-9), "level " + level);
            assertTrue(delays[(int) ((level + margin) * delays.length)] >= time * (1 - 1e-9), "level " + level);
        }
        assertEquals(0, law.tail(1.7 * buffer + 0.5), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100})
    void aSwampedBufferOfTwoSizesKeepsItsRipples(int buffer) {
        // A packet gets in an exponential time after a service starts, and then waits for that one and all the others.
        BinomialDistribution large = new BinomialDistribution(buffer, 0.5);
        double rate = 200;
        PacketSize sizes = PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1});
        Settings settings = sending(0, 1, 1000 * rate, Routing.SHORTEST).with(Setting.PACKET_SIZE, sizes);
        assertQuantiles(
                t -> IntStream.rangeClosed(0, buffer)
                        .mapToDouble(n ->
                                large.probability(n) * -Math.expm1(-rate * Math.max(0, 0.3 * buffer + 1.4 * n - t)))
                        .sum(),
                law(buffered(buffer), settings),
                1e-3);
    }

    @Test
    void aFullBufferOfAMillionKeepsItsNarrowLaw() {
        Settings settings = sending(0, 1, 5000, Routing.SHORTEST).with(Setting.PACKET_SIZE, PacketSize.fixed(1000));
        DelayLaw law = law(buffered(1_000_000), settings);
        DelayLaw shorter = law(buffered(12), settings);
        // Only the places near the top are ever free, so the law just moves with the buffer.
        assertEquals(shorter.quantile(0.01) - 12, law.quantile(0.01) - 1e6, 0.1);
        assertEquals(shorter.tail(11.8), law.tail(1e6 - 0.2), 1e-4);
    }

    private static Network buffered(int buffer) {
        NetworkBuilder builder = Network.builder();
        link(builder, 0, 1).set(LinkProperty.BUFFER, buffer);
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 10, 1, 0.8, 0.02})
    void gammaDelaysOfOneScaleAddTheirShapes(double deviation) {
        NetworkBuilder builder = Network.builder();
        builder.directed("0", "1").set(LinkProperty.DELAY, 10).set(LinkProperty.DELAY_SD, deviation);
        builder.node("1").set(NodeProperty.DELAY, 40).set(NodeProperty.DELAY_SD, 2 * deviation);
        double scale = deviation * deviation / 10;
        DelayLaw law = law(builder.build(), sending(0, 1, 1, Routing.SHORTEST));
        assertQuantiles(t -> Gamma.regularizedGammaQ(50 / scale, t / scale), law, 1e-5);
    }

    @Test
    void aNodeWithTwoServersFollowsErlangC() {
        NetworkBuilder builder = Network.builder();
        builder.directed("0", "1");
        builder.node("1").set(NodeProperty.SERVICE_RATE, 1000).set(NodeProperty.SERVERS, 2);
        double waits = 2 * 0.8 * 0.8 / 1.8;
        DelayLaw law = law(builder.build(), sending(0, 1, 1600, Routing.SHORTEST));
        assertQuantiles(
                t -> (1 - waits) * Math.exp(-t) + waits * (Math.exp(-0.4 * t) - 0.4 * Math.exp(-t)) / 0.6, law, 1e-6);
    }

    @Test
    void prioritiesScaleTheWait() {
        Demands demands = Demands.of(List.of(
                Demand.packets("0", "1", 300).withPriority(1),
                Demand.packets("0", "1", 400).withPriority(4)));
        Settings settings = Settings.defaults().with(Setting.DEMANDS, demands).with(Setting.DEADLINE, 9.0);
        ResultTable pairs = Sojourn.analyze(line(1), settings).pairs().orElseThrow();
        double[] waits = {10.0 / 3, 19.0 / 12};
        for (int row = 0; row < 2; row++) {
            PhaseType expected = PhaseType.of(new double[] {0.7, 1}, new double[] {0.7 / waits[row], 1});
            assertEquals(expected.tail(9), pairs.number("late", row), 1e-8);
        }
    }
}
