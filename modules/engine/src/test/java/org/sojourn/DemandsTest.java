package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.Checks.BY_WEIGHTS;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.pair;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PairTable;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

class DemandsTest {
    @Test
    void repeatedPairsAddUpAndProbesAddNoLoad() {
        Result result = Sojourn.analyze(
                line().build(),
                sending(
                        Demand.packets("0", "1", 200),
                        Demand.packets("0", "2", 0),
                        Demand.packets("0", "1", 300),
                        Demand.packets("1", "1", 500)));
        assertThat(result.pairs().orElseThrow().rowCount()).isEqualTo(3);
        assertClose(pair(result, "rate", 0), 500);
        assertClose(pair(result, "latency", 1), 2 + 1);
        assertClose(pair(result, "hops", 2), 0);
        assertClose(result.nodes().number("latency", 0), 2);
        assertClose(summary(result, "latency"), 1);
        assertThat(result.nodes().text("status", 2)).isEqualTo("idle");
    }

    @Test
    void gravityKeepsTheUniformTotal() {
        Result result = Sojourn.analyze(line().build(), Settings.defaults().with(Setting.DEMANDS, Demands.gravity()));
        assertClose(summary(result, "traffic"), 6);
        assertClose(pair(result, "rate", 0), 6 * 2.0 / 10);
        assertClose(pair(result, "rate", 1), 6 * 1.0 / 10);
    }

    @Test
    void defaultsFollowTheNetworkAndAreStated() {
        Result result = Sojourn.analyze(line().build(), Settings.defaults());
        assertClose(summary(result, "max_utilization"), 0.5);
        assertThat(String.join("\n", result.notes())).contains("so it is ECMP", "uniform, at a load of 0.5");

        Sketch weighted = line();
        weighted.links.get(0).set(LinkProperty.WEIGHT, 2);
        assertThat(Sojourn.complete(weighted.build(), Settings.defaults()).get(Setting.ROUTING))
                .isEqualTo(Routing.WEIGHTS);
        weighted.nodes.get(2).put(NodeProperty.EXIT, 0.1);
        assertThat(Sojourn.complete(weighted.build(), Settings.defaults()).get(Setting.DEMANDS))
                .isEqualTo(Demands.freeWalk());
    }

    @Test
    void theWorstPairsAreFoundWithoutATable() {
        Random random = new Random(1);
        Network network = Sketch.ring(random, 30, 20)
                .onLinks(LinkProperty.DELAY, random::nextDouble)
                .build();
        ResultTable all = Sojourn.analyze(network, BY_WEIGHTS).pairs().orElseThrow();
        Result bare = Sojourn.analyze(network, BY_WEIGHTS.with(Setting.PAIRS, PairTable.NEVER));
        double[] sorted = IntStream.range(0, all.rowCount())
                .mapToDouble(row -> all.number("latency", row))
                .sorted()
                .toArray();
        assertThat(bare.pairs()).isEmpty();
        for (int row = 0; row < 100; row++) {
            assertClose(bare.worstPairs().number("latency", row), sorted[sorted.length - 1 - row]);
        }
    }

    /** On a one-way line a packet for a node ahead takes one hop for each place between them. */
    @Test
    void manyDestinationsAreSampledWithAnInterval() {
        int size = 100_000;
        Sketch sketch = new Sketch(size);
        IntStream.range(1, size).forEach(node -> sketch.link(node, node - 1));
        Settings uniform = BY_WEIGHTS.with(Setting.DEMANDS, Demands.uniform());
        Result result = Sojourn.analyze(sketch.build(), uniform);
        assertThat(result.approximations()).singleElement().asString().contains("destinations were sampled");
        assertClose(summary(result, "traffic"), size * (size - 1.0));
        assertThat(summary(result, "hops")).isCloseTo((size + 1) / 3.0, within(summary(result, "hops_ci")));
        assertThat(summary(result, "hops_ci")).isLessThan(size / 20.0);
        assertThatThrownBy(() -> Sojourn.analyze(sketch.build(), uniform.with(Setting.PAIRS, PairTable.ALWAYS)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("9,999,900,000 pairs", "--write csv");
    }

    @Test
    void percentilesOfTooManyPairsAreRefusedAtOnce() {
        Network network = Sketch.ring(new Random(1), 10_000, 0).build();
        Settings settings = Settings.defaults().with(Setting.ROUTING, Routing.ECMP);
        assertThatThrownBy(() -> Sojourn.analyze(network, settings.with(Setting.PERCENTILES, List.of(99.0))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("99,990,000 pairs", "--to");
    }

    @Test
    void badInputNamesThePlaceTheValueAndTheCure() {
        NetworkBuilder builder = Network.builder();
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContaining("no nodes");
        assertThatThrownBy(() -> builder.directed("a", "b").set(LinkProperty.WEIGHT, Double.NaN))
                .hasMessage("The weight of edge a → b is NaN. Give a number of 0 or more.");
        assertThatThrownBy(() -> builder.node("a").set(NodeProperty.EXIT, 1.5))
                .hasMessage("The exit of node a is 1.5. Give a probability from 0 to 1.");
        builder.node("a").label("Twin");
        builder.node("b").label("Twin");
        Network network = builder.build();
        assertThatThrownBy(() -> Sojourn.analyze(network, sending(Demand.packets("a", "Twin", 1))))
                .hasMessageContainingAll("Demand 1", "several nodes are labelled \"Twin\"", "a, b");
        assertThatThrownBy(() -> Sojourn.analyze(network, Settings.defaults().with(Setting.DEMANDS, Demands.to("c"))))
                .hasMessageContainingAll("--to", "no node \"c\"");
        assertThatThrownBy(() -> Sojourn.analyze(network, Settings.defaults().with(Setting.LOAD, 0.5)))
                .hasMessageContaining("no link has a capacity");
    }

    @Test
    void cancellingStopsTheAnalysis() {
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> Sojourn.analyze(line().build(), Settings.defaults(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static Sketch line() {
        Sketch sketch = new Sketch(3);
        sketch.link(0, 1);
        sketch.link(1, 2);
        sketch.link(1, 0);
        sketch.link(2, 1);
        return sketch.onLinks(LinkProperty.CAPACITY, () -> PACKET_PER_MILLI);
    }
}
