package org.sojourn.internal.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.internal.law.Nets.assertQuantiles;
import static org.sojourn.internal.law.Nets.law;
import static org.sojourn.internal.law.Nets.link;
import static org.sojourn.internal.law.Nets.sending;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Sojourn;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.DelayLaw;

/** Several paths and loops, against sums over the number of rounds. */
class RoutingLawsTest {
    @Test
    void aStaircaseHasItsFlatStretchAtTheStart() {
        NetworkBuilder builder = Network.builder();
        builder.directed("0", "1").set(LinkProperty.CAPACITY, 8e9).set(LinkProperty.DELAY, 10);
        builder.directed("0", "1").set(LinkProperty.CAPACITY, 8e9).set(LinkProperty.DELAY, 30);
        DelayLaw law = law(builder.build(), sending(0, 1, 1e6, Routing.ECMP));
        assertEquals(10 + Math.log(0.5e9) / 500, law.quantile(0.5), 1e-5);
        assertEquals(30 + Math.log(5) / 500, law.quantile(0.9), 1e-9);
        assertEquals(0.5, law.tail(20), 1e-15);
        assertEquals(1, law.tail(30.2) / (0.5 * Math.exp(-100)), 1e-5);
        assertEquals(List.of(), law.approximations());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.001})
    void feedbackIntoAServerIsExponential(double exit) {
        NetworkBuilder builder = Network.builder();
        builder.node("0")
                .set(NodeProperty.ARRIVAL, 600 * exit)
                .set(NodeProperty.EXIT, exit)
                .set(NodeProperty.SERVICE_RATE, 1000);
        builder.directed("0", "0");
        DelayLaw law = law(builder.build(), Settings.defaults());
        assertQuantiles(t -> Math.exp(-0.4 * exit * t), law, 1e-5);
        assertEquals(List.of(), law.approximations());
    }

    /** In a clique of n + 1 nodes every hop arrives with chance 1/n, whichever links it takes. */
    private static Network clique(int nodes, double capacity, double delay) {
        NetworkBuilder builder = Network.builder();
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                NetworkBuilder.Edge edge = builder.undirected("" + i, "" + j).set(LinkProperty.DELAY, delay);
                if (capacity > 0) {
                    edge.set(LinkProperty.CAPACITY, capacity);
                }
            }
        }
        return builder.build();
    }

    private static double overHops(int nodes, IntToDoubleFunction tail) {
        double arrives = 1.0 / (nodes - 1);
        return IntStream.range(1, 40 * nodes)
                .mapToDouble(hops -> arrives * Math.pow(1 - arrives, hops - 1) * tail.applyAsDouble(hops))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void loopsWithLengthsKeptMixOverTheSize(int nodes) {
        DelayLaw law = law(clique(nodes, Nets.ONE_MS, 0.25), sending(0, 1, 0, Routing.WEIGHTS));
        assertQuantiles(t -> overHops(nodes, hops -> Math.min(1, Math.exp(0.25 - t / hops))), law, 2e-4);
    }

    @Test
    void aCrowdOfUnequalLoopsWithLengthsKeptMatchesItsSeries() {
        // Two loops of different speeds at one node: the walks differ by how often they take each.
        NetworkBuilder builder = Network.builder();
        builder.node("0").set(NodeProperty.ARRIVAL, 0).set(NodeProperty.EXIT, 0.1);
        link(builder, 0, 0);
        builder.directed("0", "0").set(LinkProperty.CAPACITY, Nets.ONE_MS / Math.PI);
        DelayLaw law = law(builder.build(), Settings.defaults());
        DoubleUnaryOperator tail = t -> {
            double sum = 0;
            for (int hops = 1; hops < 260; hops++) {
                double chance = 0.1 * Math.pow(0.45, hops);
                for (int slow = 0; slow <= hops; slow++) {
                    sum += chance * Math.exp(-t / (hops - slow + Math.PI * slow));
                    chance *= (hops - slow) / (slow + 1.0);
                }
            }
            return sum;
        };
        assertQuantiles(tail, law, 1e-4);
        assertEquals(0.9, law.tail(0), 1e-12);
        assertEquals(List.of(), law.approximations());
    }

    @Test
    void aWellMixedGraphIsSolvedByIteration() {
        // Every node leaves with the same chance, so the links do not matter to the number of visits.
        SplittableRandom random = new SplittableRandom(2);
        NetworkBuilder builder = Network.builder();
        for (int i = 0; i < 500; i++) {
            builder.node("" + i)
                    .set(NodeProperty.EXIT, 0.05)
                    .set(NodeProperty.DELAY, 1)
                    .set(NodeProperty.DELAY_SD, 1);
            for (int link = 0; link < 5; link++) {
                builder.directed("" + i, "" + random.nextInt(500));
            }
        }
        assertQuantiles(t -> Math.exp(-0.05 * t), law(builder.build(), Settings.defaults()), 1e-5);
    }

    @Test
    void wideAreaLoopsKeepTheirSteps() {
        Settings settings = sending(0, 1, 0, Routing.WEIGHTS).with(Setting.LENGTHS, Lengths.REDRAWN);
        DelayLaw law = law(clique(4, 8e9, 7), settings);
        assertQuantiles(
                t -> overHops(4, hops -> t <= 7 * hops ? 1 : Gamma.regularizedGammaQ(hops, 1000 * (t - 7 * hops))),
                law,
                1e-7);
        assertEquals(List.of(), law.approximations());
    }

    @Test
    void fixedDelaysInLoopsGiveExactAtoms() {
        DelayLaw law = law(clique(30, 0, 0.1), sending(0, 1, 1, Routing.WEIGHTS));
        for (double level : Nets.LEVELS) {
            assertEquals(0.1 * Math.ceil(Math.log(1 - level + 1e-9) / Math.log(28.0 / 29)), law.quantile(level), 1e-12);
        }
        assertEquals(Math.pow(28.0 / 29, 3), law.tail(0.3), 1e-14);
        assertEquals(1, law.tail(100) / Math.pow(28.0 / 29, 1000), 1e-10);
    }

    @Test
    void tooManyDistinctPathsAreWithinTheUsualAccuracyAndSaySo() {
        SplittableRandom random = new SplittableRandom(3);
        NetworkBuilder builder = Network.builder();
        double[] sums = {0};
        for (int i = 0; i < 20; i++) {
            double[] before = sums;
            double[] delays = {random.nextDouble(1, 2), random.nextDouble(2, 9)};
            for (double delay : delays) {
                builder.directed("" + i, "" + (i + 1)).set(LinkProperty.DELAY, delay);
            }
            sums = IntStream.range(0, 2 * before.length)
                    .mapToDouble(path -> before[path / 2] + delays[path % 2])
                    .toArray();
        }
        Arrays.sort(sums);
        DelayLaw law = law(builder.build(), sending(0, 20, 1, Routing.ECMP));
        for (double level : Nets.LEVELS) {
            double expected = sums[(int) Math.ceil(level * sums.length) - 1];
            assertEquals(expected, law.quantile(level), 1e-3 * expected);
        }
        assertTrue(law.approximations().get(0).contains("too many paths"));
    }

    @Test
    void hopsOnATriangleAreGeometricOrAtMostTwo() {
        Settings settings = sending(0, 1, 1, Routing.WEIGHTS);
        double[] firstVisit = hopLaw(settings);
        assertArrayEquals(new double[] {0, 0.5, 0.25, 0.125}, Arrays.copyOf(firstVisit, 4), 1e-15);
        assertEquals(1, Arrays.stream(firstVisit).sum(), 1e-12);
        assertArrayEquals(new double[] {0, 2.0 / 3, 1.0 / 3}, hopLaw(settings.with(Setting.NO_REVISIT, true)), 1e-15);
    }

    private static double[] hopLaw(Settings settings) {
        return Sojourn.analyze(clique(3, 0, 1), settings)
                .trip("0", "1", Progress.NONE)
                .hopLaw(Progress.NONE);
    }

    @Test
    void wideAreaLoopsTooManyToListKeepTheirLengths() {
        DelayLaw law = law(clique(30, 8e9, 7), sending(0, 1, 0, Routing.WEIGHTS));
        assertQuantiles(t -> overHops(30, hops -> Math.min(1, Math.exp(-1000 * (t - 7 * hops) / hops))), law, 1e-3);
    }

    @Test
    void heavyAtomsStayExactInLoopsTooManyToList() {
        // One packet in 11 takes the direct link, which is all but idle, and 7 in 12 of those have 40 bytes.
        Settings settings = sending(0, 1, 1, Routing.WEIGHTS).with(Setting.PACKET_SIZE, PacketSize.imix());
        DelayLaw law = law(clique(12, Nets.ONE_MS, 0.25), settings);
        assertEquals(0.29, law.quantile(0.03), 1e-12);
        assertEquals(0.58, law.quantile(0.08), 1e-12);
        assertEquals(1 - 7.0 / 12 / 11, law.tail(0.29), 1e-4);
    }

    @Test
    void redrawnSizesTooManyToListAreOneRandomDelay() {
        NetworkBuilder builder = Network.builder();
        builder.node("14").set(NodeProperty.DELAY, 0.002).set(NodeProperty.DELAY_SD, 0.002);
        double[] sums = {140};
        for (int i = 0; i < 14; i++) {
            double speed = 1000 * Math.sqrt(i + 1.5);
            link(builder, i, i + 1)
                    .set(LinkProperty.CAPACITY, speed * Nets.ONE_MS)
                    .set(LinkProperty.DELAY, 10);
            sums = Arrays.stream(sums)
                    .flatMap(sum -> DoubleStream.of(sum + 0.3 / speed, sum + 1.7 / speed))
                    .toArray();
        }
        double[] fixed = sums;
        Settings settings = sending(0, 14, 0, Routing.ECMP)
                .with(Setting.PACKET_SIZE, PacketSize.mix(new double[] {300, 1700}, new double[] {0.5, 0.5}))
                .with(Setting.LENGTHS, Lengths.REDRAWN);
        DelayLaw law = law(builder.build(), settings);
        assertQuantiles(
                t -> Arrays.stream(fixed)
                                .map(sum -> Math.min(1, Math.exp(500 * (sum - t))))
                                .sum()
                        / fixed.length,
                law,
                1e-7);
        assertEquals(List.of(), law.approximations());
    }
}
