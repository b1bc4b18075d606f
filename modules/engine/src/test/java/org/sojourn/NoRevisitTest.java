package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.pair;
import static org.sojourn.Checks.sending;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

class NoRevisitTest {
    private static final Settings SETTINGS = sending(Demand.packets("0", "1", 1))
            .with(Setting.ROUTING, Routing.WEIGHTS)
            .with(Setting.NO_REVISIT, true);

    @Property(tries = 40, seed = "3")
    void agreesWithEverySimplePathListed(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch sketch = Sketch.ring(random, 3 + random.nextInt(6), 14)
                .onLinks(LinkProperty.WEIGHT, () -> 0.1 + random.nextDouble())
                .onLinks(LinkProperty.LOSS, () -> 0.1 * random.nextDouble())
                .onLinks(LinkProperty.DELAY, () -> 10 * random.nextDouble());
        double[] moments = new double[3];
        for (List<Sketch.Link> path : sketch.simplePaths(0, 1)) {
            double chance = path.stream()
                    .mapToDouble(link -> sketch.share(link) * (1 - link.get(LinkProperty.LOSS, 0)))
                    .reduce(1, (a, b) -> a * b);
            double delay = path.stream()
                    .mapToDouble(link -> link.get(LinkProperty.DELAY, 0))
                    .sum();
            Arrays.setAll(moments, order -> moments[order] + chance * Math.pow(delay, order));
        }
        Result result = Sojourn.analyze(sketch.build(), SETTINGS);
        assertClose(pair(result, "no_revisit_chance", 0), moments[0]);
        assertClose(pair(result, "latency", 0), moments[1] / moments[0]);
        assertClose(
                Math.pow(pair(result, "jitter", 0), 2) + Math.pow(pair(result, "latency", 0), 2),
                moments[2] / moments[0]);
    }

    @Test
    void isExactOnFifteenNodesAllLinked() {
        Result result = Sojourn.analyze(complete(15).build(), SETTINGS);
        assertThat(result.approximations()).isEmpty();
        assertClose(pair(result, "no_revisit_chance", 0), completeMoment(15, 0));
    }

    @Test
    void samplesLargerGraphsWithinTheirIntervals() {
        NetworkBuilder builder = complete(22);
        List<Demand> demands = new ArrayList<>();
        for (int leaf = 0; leaf < 500; leaf++) {
            builder.directed("leaf" + leaf, "0");
            demands.add(Demand.packets("leaf" + leaf, "1", 1));
        }
        Result result = Sojourn.analyze(builder.build(), SETTINGS.with(Setting.DEMANDS, Demands.of(demands)));
        assertThat(result.approximations()).singleElement().asString().contains("sampled");
        assertThat(coverage(result, "no_revisit_chance", completeMoment(22, 0))).isBetween(0.92, 0.98);
        assertThat(coverage(result, "hops", 1 + completeMoment(22, 1) / completeMoment(22, 0)))
                .isBetween(0.92, 0.98);
    }

    private static double coverage(Result result, String column, double truth) {
        return IntStream.range(0, result.pairs().orElseThrow().rowCount())
                .mapToDouble(
                        row -> Math.abs(pair(result, column, row) - truth) <= pair(result, column + "_ci", row) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static NetworkBuilder complete(int size) {
        NetworkBuilder builder = Network.builder();
        for (int from = 0; from < size; from++) {
            for (int to = from + 1; to < size; to++) {
                builder.undirected("" + from, "" + to);
            }
        }
        return builder;
    }

    /** A path of k hops picks its k - 1 inner nodes in order, and each hop has the chance 1/(n - 1). */
    private static double completeMoment(int size, int order) {
        double sum = 0;
        double chance = 1.0 / (size - 1);
        for (int hops = 1; hops < size; hops++) {
            sum += chance * Math.pow(hops, order);
            chance *= (size - 1.0 - hops) / (size - 1);
        }
        return sum;
    }
}
