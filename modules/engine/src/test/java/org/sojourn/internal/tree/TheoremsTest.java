package org.sojourn.internal.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.internal.tree.WholeTree.beyond;
import static org.sojourn.internal.tree.WholeTree.departures;
import static org.sojourn.internal.tree.WholeTree.deviation;
import static org.sojourn.internal.tree.WholeTree.mean;
import static org.sojourn.internal.tree.WholeTree.merge;
import static org.sojourn.internal.tree.WholeTree.sample;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.Sojourn;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;
import org.sojourn.result.ResultTable;

/** Simulates whole trees, to confirm the paper's theorems and the figures that rest on them. */
class TheoremsTest {
    private static final int[] PARENTS = {-1, 0, 0, 1, 1, 3, 2};
    private static final double[] RATES = {0.1, 0.05, 0.1, 0.1, 0.1, 0.15, 0.1};
    private static final WholeTree EQUAL = new WholeTree(PARENTS, RATES, new double[] {1, 1, 1, 1, 1, 1, 1});
    private static final WholeTree SLOWING =
            new WholeTree(PARENTS, RATES, new double[] {1, 0.8, 0.5, 0.7, 0, 0.7, 0.2});
    private static final WholeTree QUICKENING = new WholeTree(PARENTS, RATES, new double[] {1, 1.5, 0.9, 2, 0, 4, 5});
    private static final double END = 250_000;
    private static final int SAMPLES = 100_003;

    static List<Sources> sources() {
        return List.of(Sources.poisson(), Sources.onOff(4, 12), Sources.periodic());
    }

    @Property(tries = 60, seed = "8")
    void departuresStayTheSameWhenInnerQueuesBecomeDelayLines(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 12);
        WholeTree tree = new WholeTree(
                IntStream.range(0, nodes)
                        .map(node -> node == 0 ? -1 : random.nextInt(node))
                        .toArray(),
                random.doubles(nodes, 0.01, 2.0 / nodes).toArray(),
                IntStream.range(0, nodes)
                        .mapToDouble(node -> node == 0 ? 1 : Math.min(1, random.nextDouble(2)))
                        .toArray());
        double[][] emitted = tree.emit(sources().get(random.nextInt(3)), 500, random);
        assertArrayEquals(
                departures(tree.arrivals(emitted, true)[0], 1), departures(tree.arrivals(emitted, false)[0], 1), 1e-9);
    }

    @Test
    void theTwoStageModelHasTheSameLawAndRemovingItRaisesEveryTail() {
        for (Sources sources : sources().subList(0, 2)) {
            double[][] own = EQUAL.emit(sources, END, new SplittableRandom(1));
            int[] whole = sample(EQUAL.arrivals(own, true)[0], 1, 0, END, SAMPLES);
            double[] twoStage = merge(
                    own[0], departures(merge(own[1], own[3], own[4], own[5]), 1), departures(merge(own[2], own[6]), 1));
            int[] reduced = sample(twoStage, 1, 0, END, SAMPLES);
            int[] direct = sample(merge(own), 1, 0, END, SAMPLES);
            for (int count = 1; count < 8; count++) {
                assertEquals(beyond(whole, count), beyond(reduced, count), 0.006);
                assertTrue(beyond(whole, count) < beyond(direct, count));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sources")
    void everyNodeMatchesTheWholeTreeAndKeepsWithinItsBounds(Sources sources) {
        Settings settings = Settings.defaults()
                .with(Setting.SOURCES, sources)
                .with(Setting.OVERFLOW, 2L)
                .with(Setting.PACKETS, 100_000L);
        for (WholeTree tree : List.of(EQUAL, SLOWING, QUICKENING)) {
            ResultTable nodes = Sojourn.tree(tree.builder().build(), settings, Progress.NONE)
                    .nodes();
            int[][] held = simulate(tree, sources);
            for (int node = 0; node < held.length; node++) {
                String place = sources + " " + Arrays.toString(tree.service) + " node " + node;
                double mean = mean(held[node]);
                double overflow = beyond(held[node], 2);
                // Both sides are samples: the whole tree's noise, and the interval of the reduced model.
                assertEquals(
                        mean, nodes.number("occupancy", node), 0.05 * mean + nodes.number("occupancy_ci", node), place);
                assertEquals(
                        deviation(held[node]),
                        nodes.number("occupancy_sd", node),
                        0.08 * deviation(held[node]) + nodes.number("occupancy_sd_ci", node),
                        place);
                assertEquals(overflow, nodes.number("overflow", node), 0.1 * overflow + 0.003, place);
                assertTrue(0.94 * mean <= nodes.number("occupancy_bound", node), place);
                for (String bound : List.of("overflow_bound", "overflow_bound_dependent")) {
                    double most = nodes.number(bound, node);
                    assertTrue(
                            0.9 * overflow - 0.003 <= most
                                    || (Double.isNaN(most) && sources.kind() == Sources.Kind.ON_OFF),
                            place);
                }
            }
        }
    }

    /** Periodic sources are run many times over, with new phases. */
    private static int[][] simulate(WholeTree tree, Sources sources) {
        SplittableRandom random = new SplittableRandom(2);
        int runs = sources.kind() == Sources.Kind.PERIODIC ? 2000 : 1;
        int[][] held = new int[tree.parent.length][SAMPLES / runs * runs];
        double end = 60 + (runs > 1 ? 60 : END);
        for (int run = 0; run < runs; run++) {
            double[][] arrivals = tree.arrivals(tree.emit(sources, end, random), true);
            for (int node = 0; node < held.length; node++) {
                int[] own = sample(arrivals[node], tree.service[node], 60, end, SAMPLES / runs);
                System.arraycopy(own, 0, held[node], run * own.length, own.length);
            }
        }
        return held;
    }

    @Test
    void leakyBucketsNeverExceedTheSumOfTheirBursts() {
        NetworkBuilder builder = QUICKENING.builder();
        IntStream.range(0, PARENTS.length)
                .forEach(node -> builder.node("" + node).set(NodeProperty.BURST, 3));
        ResultTable nodes = Sojourn.tree(
                        builder.build(), Settings.defaults().with(Setting.PACKETS, 20_000L), Progress.NONE)
                .nodes();
        // Three packets at once, a third as often.
        WholeTree slow = new WholeTree(
                PARENTS, Arrays.stream(RATES).map(rate -> rate / 3).toArray(), QUICKENING.service);
        SplittableRandom random = new SplittableRandom(3);
        int[] most = new int[PARENTS.length];
        for (int run = 0; run < 100; run++) {
            double[][] bursts = Arrays.stream(slow.emit(Sources.periodic(), 300, random))
                    .map(times -> merge(times, times, times))
                    .toArray(double[][]::new);
            double[][] arrivals = slow.arrivals(bursts, true);
            Arrays.setAll(
                    most,
                    node -> Math.max(
                            most[node],
                            Arrays.stream(sample(arrivals[node], slow.service[node], 0, 300, 600))
                                    .max()
                                    .orElseThrow()));
        }
        for (int node = 0; node < most.length; node++) {
            assertTrue(most[node] <= nodes.number("occupancy_max", node));
        }
        assertEquals(most[5], nodes.number("occupancy_max", 5));
        assertEquals(21, nodes.number("occupancy_max", 0));
    }
}
