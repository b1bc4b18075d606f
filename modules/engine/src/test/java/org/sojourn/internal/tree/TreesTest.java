package org.sojourn.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.Sojourn;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

class TreesTest {
    private static final Settings QUICK = Settings.defaults().with(Setting.PACKETS, 20_000L);

    private static Result tree(int[] parents, double[] rates, double[] services, Settings settings) {
        return Sojourn.tree(new WholeTree(parents, rates, services).builder().build(), settings, Progress.NONE);
    }

    private static Result tandem(double own, double fed, double feederService, Settings settings) {
        return tree(new int[] {-1, 0}, new double[] {own, fed}, new double[] {1, feederService}, settings);
    }

    @Test
    void twoBranchesGiveTheKnownMoments() {
        ResultTable nodes = tree(new int[] {-1, 0, 0}, new double[] {0.2, 0.3, 0.3}, new double[] {1, 1, 1}, QUICK)
                .nodes();
        assertEquals(2.27143, nodes.number("occupancy", 0), 1e-5);
        assertEquals(5.38551, Math.pow(nodes.number("occupancy_sd", 0), 2), 1e-5);
        assertEquals(2.4, nodes.number("occupancy_bound", 0), 1e-12);
        assertEquals(2.27143 / 0.8 + 1 + 0.3 / 1.4, nodes.number("latency", 1), 1e-5);
        assertEquals("exact", nodes.text("method", 0));
    }

    @Test
    void theVarianceIsThatOfTheTandemsChain() {
        int size = 32;
        double[] first = IntStream.range(0, 12)
                .mapToDouble(new PoissonDistribution(0.45)::probability)
                .toArray();
        double[] second = IntStream.range(0, 10)
                .mapToDouble(new PoissonDistribution(0.25)::probability)
                .toArray();
        double[][] law = new double[size][size];
        law[0][0] = 1;
        for (int step = 0; step < 300; step++) {
            double[][] next = new double[size][size];
            for (int state = 0; state < size * size; state++) {
                int one = state / size;
                int two = state % size;
                for (int a = 0; a < first.length * second.length; a++) {
                    int toOne = Math.max(0, one - 1) + a / second.length;
                    int toTwo = Math.max(0, two - 1) + Math.min(1, one) + a % second.length;
                    next[Math.min(size - 1, toOne)][Math.min(size - 1, toTwo)] +=
                            law[one][two] * first[a / second.length] * second[a % second.length];
                }
            }
            law = next;
        }
        double[] moments = new double[3];
        for (int state = 0; state < size * size; state++) {
            for (int power = 0; power < 3; power++) {
                moments[power] += law[state / size][state % size] * Math.pow(state % size, power);
            }
        }
        double variance = moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2);
        assertEquals(Math.sqrt(variance), tandem(0.25, 0.45, 1, QUICK).nodes().number("occupancy_sd", 0), 1e-6);
    }

    @Test
    void aNodeFedOnlyByItsEqualHoldsOnePacketAtMostEvenNearFullLoad() {
        ResultTable nodes = tandem(1e-9, 0.99, 1, QUICK).nodes();
        assertEquals(0.99, nodes.number("occupancy", 0), 1e-4);
        assertEquals(Math.sqrt(0.99 * 0.01), nodes.number("occupancy_sd", 0), 1e-3);
        assertTrue(nodes.number("occupancy_sd", 0) > Math.sqrt(0.99 * 0.01));
    }

    @ParameterizedTest
    @MethodSource("org.sojourn.internal.tree.TheoremsTest#sources")
    void theVirtualRatesAreTheBestSplit(Sources sources) {
        Emission emission = Emission.of(sources);
        double best = IntStream.range(0, 4000)
                .mapToDouble(i -> 0.45 * i / 4000)
                .map(spare -> emission.occupancy(0.05, spare + 1e-12) + emission.occupancy(0.5, 0.45 - spare))
                .min()
                .orElseThrow();
        ResultTable nodes =
                tandem(0.05, 0.5, 1.2, QUICK.with(Setting.SOURCES, sources)).nodes();
        assertEquals(best, nodes.number("occupancy_bound", 0), 1e-5 * best);
        assertEquals("simulated", nodes.text("method", 0));
    }

    @Test
    void oneOnOffSourceMakesTheQueueThatItsFormulaSays() {
        Sources sources = Sources.onOff(4, 12);
        WholeTree alone = new WholeTree(new int[] {-1}, new double[] {0.4}, new double[] {1});
        int[] held = WholeTree.sample(alone.emit(sources, 2e6, new SplittableRandom(1))[0], 1, 0, 2e6, 300_000);
        assertEquals(1, Emission.of(sources).occupancy(0.4, 0.6) / WholeTree.mean(held), 0.02);
    }

    @Test
    void tailsFollowTheFormulasOfOneQueue() {
        double load = 0.6;
        double[] chance = {1 - load, (1 - load) * Math.expm1(load)};
        ResultTable nodes =
                tandem(0.3, 0.3, 2, QUICK.with(Setting.OVERFLOW, 1L)).nodes();
        assertEquals(1 - chance[0] - chance[1], nodes.number("overflow", 1), 1e-14);
        assertEquals(1 - chance[0] * (chance[0] + 2 * chance[1]), nodes.number("overflow_bound", 0), 1e-14);
        // Far out the tail falls by the root z of z = exp(load (z - 1)).
        double z = 3;
        for (int i = 0; i < 200; i++) {
            z = 1 + Math.log(z) / load;
        }
        nodes = tandem(0.3, 0.3, 2, QUICK.with(Setting.OVERFLOW, 400L)).nodes();
        assertEquals(1, nodes.number("overflow", 1) / ((1 - load) / (load * z - 1) * Math.pow(z, -400)), 1e-9);
        assertEquals(
                1,
                nodes.number("overflow_bound_dependent", 0) / (2 * (1 - load) / (load * z - 1) * Math.pow(z, -200)),
                1e-9);
    }

    @Test
    void anOverloadedNodeSendsAPeriodicStreamAndBlanksOnlyWhatCrossesIt() {
        Result result = tree(new int[] {-1, 0, 1}, new double[] {0, 0.5, 0.3}, new double[] {1, 2, 1}, QUICK);
        ResultTable nodes = result.nodes();
        assertEquals(1.6, nodes.number("utilization", 1), 1e-12);
        assertTrue(Double.isNaN(nodes.number("occupancy", 1)) && Double.isNaN(nodes.number("latency", 2)));
        assertEquals(0.3 + 0.09 / 1.4, nodes.number("occupancy", 2), 1e-12);
        assertEquals(0.5, nodes.number("occupancy", 0), 1e-3);
        assertEquals(0.5, nodes.number("occupancy_sd", 0), 1e-3);
        assertEquals(List.of("ok", "overloaded"), List.of(nodes.text("status", 0), nodes.text("status", 1)));
        assertTrue(result.warnings().get(0).contains("160 %"));
    }

    @Test
    void aDeepTreeKeepsItsBoundsAndSaysThatItIsNotSimulated() {
        int count = 20_000;
        Result result = tree(
                IntStream.range(-1, count - 1).toArray(),
                IntStream.range(0, count).mapToDouble(node -> 0.5 / count).toArray(),
                IntStream.range(0, count)
                        .mapToDouble(node -> 1 + (double) node / count)
                        .toArray(),
                Settings.defaults());
        assertEquals(count * 0.75, result.nodes().number("occupancy_bound", 0), 1e-6 * count);
        assertEquals("bounds", result.nodes().text("method", 0));
        assertTrue(result.approximations().stream().anyMatch(text -> text.contains("--packets")));
    }

    private static NetworkBuilder diamond() {
        NetworkBuilder builder = Network.builder();
        builder.node("s").set(NodeProperty.ARRIVAL, 100).set(NodeProperty.SERVICE_RATE, 1000);
        builder.node("slow").set(NodeProperty.SERVICE_RATE, 500);
        builder.node("fast").set(NodeProperty.SERVICE_RATE, 1000);
        builder.node("r").set(NodeProperty.SERVICE_RATE, 1000);
        builder.node("island");
        for (String middle : List.of("slow", "fast")) {
            builder.directed("s", middle);
            builder.directed(middle, "r");
        }
        return builder;
    }

    @Test
    void aRootTakesTheTreeOfLeastServiceTime() {
        Settings settings = QUICK.with(Setting.ROOT, "r").with(Setting.LOAD, 0.5);
        ResultTable nodes =
                Sojourn.tree(diamond().build(), settings, Progress.NONE).nodes();
        assertEquals(0, nodes.number("utilization", 1));
        assertEquals(0.5, nodes.number("utilization", 2), 1e-12);
        assertEquals(3.5, nodes.number("latency", 0), 1e-12);
        assertEquals("unreachable", nodes.text("status", 4));
    }

    @Test
    void aGraphThatIsNoTreeNamesThePlace() {
        assertTrue(refusal(diamond()).matches(".*node .?s.? has two ways out.*--root.*"));
        NetworkBuilder loop = Network.builder();
        loop.directed("tail", "a");
        loop.directed("a", "b");
        assertTrue(refusal(loop).contains("service_rate"));
        loop = Network.builder();
        loop.directed("tail", "a");
        loop.undirected("a", "b");
        assertTrue(refusal(loop).matches(".*cycle through .?a.?, .?b.?\\..*undirected.*"));
    }

    private static String refusal(NetworkBuilder builder) {
        return assertThrows(InputException.class, () -> Sojourn.tree(builder.build(), QUICK, Progress.NONE))
                .getMessage();
    }
}
