package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.pair;
import static org.sojourn.Checks.sending;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.model.Demand;
import org.sojourn.model.ExplicitPath;
import org.sojourn.model.InputException;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Metric;
import org.sojourn.model.Network;
import org.sojourn.model.NextHop;
import org.sojourn.model.Routes;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

class RoutingTest {
    private static final Settings ZERO_TO_THREE = sending(Demand.packets("0", "3", 12));

    @Property(tries = 60, seed = "2")
    void ecmpAgreesWithEveryShortestPathListed(@ForAll long seed, @ForAll Lengths lengths) {
        Random random = new Random(seed);
        Sketch sketch = Sketch.ring(random, 7, 12)
                .onLinks(LinkProperty.COST, () -> 1 + random.nextInt(2))
                .onLinks(LinkProperty.DELAY, random::nextDouble)
                .onLinks(LinkProperty.CAPACITY, () -> PACKET_PER_MILLI * (1 + random.nextDouble()));
        Result result = Sojourn.analyze(
                sketch.build(), sending(Demand.packets("0", "3", 800)).with(Setting.LENGTHS, lengths));

        List<List<Sketch.Link>> paths = sketch.simplePaths(0, 3);
        ToDoubleFunction<List<Sketch.Link>> cost = path -> path.stream()
                .mapToDouble(link -> link.get(LinkProperty.COST, 1))
                .sum();
        double least = paths.stream().mapToDouble(cost).min().orElseThrow();
        paths.removeIf(path -> cost.applyAsDouble(path) > least);
        Set<Sketch.Link> used = paths.stream().flatMap(List::stream).collect(Collectors.toSet());
        ToDoubleFunction<List<Sketch.Link>> chance = path -> path.stream()
                .mapToDouble(link -> 1.0
                        / sketch.from(link.from).stream().filter(used::contains).count())
                .reduce(1, (a, b) -> a * b);
        double mean = 0;
        double square = 0;
        for (List<Sketch.Link> path : paths) {
            double delay = 0;
            double variance = 0;
            double sending = 0;
            for (Sketch.Link link : path) {
                double service = PACKET_PER_MILLI / link.get(LinkProperty.CAPACITY, 0);
                double load = 0.8
                        * service
                        * paths.stream()
                                .filter(other -> other.contains(link))
                                .mapToDouble(chance)
                                .sum();
                double stay = service / (1 - load);
                delay += link.get(LinkProperty.DELAY, 0) + stay;
                variance += stay * stay - (lengths == Lengths.KEPT ? service * service : 0);
                sending += lengths == Lengths.KEPT ? service : 0;
            }
            mean += chance.applyAsDouble(path) * delay;
            square += chance.applyAsDouble(path) * (delay * delay + variance + sending * sending);
        }
        assertClose(pair(result, "latency", 0), mean);
        assertClose(pair(result, "jitter", 0), Math.sqrt(square - mean * mean));
    }

    @Test
    void costsThatDifferByRoundingTie() {
        Sketch sketch = new Sketch(4);
        sketch.link(0, 1).set(LinkProperty.COST, 0.1);
        sketch.link(1, 3).set(LinkProperty.COST, 0.2);
        sketch.link(0, 3).set(LinkProperty.COST, 0.3);
        assertThat(traffic(sketch, ZERO_TO_THREE)).containsExactly(6, 6, 6);
    }

    @Test
    void freeLinksTieWithoutLooping() {
        Sketch sketch = new Sketch(4);
        sketch.link(0, 1).set(LinkProperty.COST, 0);
        sketch.link(1, 2).set(LinkProperty.COST, 0);
        sketch.link(2, 1).set(LinkProperty.COST, 0);
        sketch.link(2, 3);
        sketch.link(0, 3);
        assertThat(traffic(sketch, ZERO_TO_THREE)).containsExactly(6, 6, 0, 6, 6);
    }

    @ParameterizedTest
    @CsvSource({"COST, 0", "DELAY, 1", "INVERSE_CAPACITY, 2"})
    void eachMetricHasItsOwnShortestLink(Metric metric, int best) {
        Sketch sketch = new Sketch(4);
        for (int link = 0; link < 3; link++) {
            sketch.link(0, 3)
                    .set(LinkProperty.COST, link == 0 ? 1 : 2)
                    .set(LinkProperty.DELAY, link == 1 ? 1 : 2)
                    .set(LinkProperty.CAPACITY, link == 2 ? 2e9 : 1e9);
        }
        sketch.link(0, 3).set(LinkProperty.COST, 0).set(LinkProperty.CAPACITY, 0);
        assertThat(traffic(sketch, ZERO_TO_THREE.with(Setting.METRIC, metric))[best])
                .isEqualTo(12);
        assertThat(traffic(sketch, ZERO_TO_THREE.with(Setting.METRIC, Metric.HOPS)))
                .containsExactly(4, 4, 4, 0);
    }

    @Test
    void pathsThatCrossKeepTheirPackets() {
        Sketch sketch = new Sketch(6);
        int[][] links = {{0, 1, 0}, {1, 2, 0}, {2, 3, 0}, {0, 4, 5}, {4, 2, 5}, {2, 5, 5}, {5, 3, 5}};
        Arrays.stream(links).forEach(link -> sketch.link(link[0], link[1]).set(LinkProperty.DELAY, link[2]));
        Routes routes =
                Routes.ofPaths(List.of(path("0>1>2>3"), path("0>4>2>5>3").withShare(3)));
        Result result = Sojourn.analyze(sketch.build(), ZERO_TO_THREE.with(Setting.ROUTES, routes));
        assertClose(pair(result, "latency", 0), 15);
        assertClose(pair(result, "jitter", 0), 20 * Math.sqrt(0.25 * 0.75));
    }

    @Test
    void rowsForAnOriginBeatTheGeneralOnes() {
        Sketch sketch = new Sketch(4);
        sketch.link(0, 2);
        sketch.link(1, 2);
        sketch.link(2, 3);
        sketch.link(2, 3);
        Routes routes = Routes.ofTable(List.of(
                NextHop.of("0", "3", "2"),
                NextHop.of("1", "3", "2"),
                NextHop.of("2", "3", "3"),
                NextHop.of("2", "3", "3").withOrigin("1").withLink("e3")));
        Settings settings = sending(Demand.packets("0", "3", 10), Demand.packets("1", "3", 1))
                .with(Setting.ROUTES, routes);
        assertThat(traffic(sketch, settings)).containsExactly(10, 1, 5, 6);
    }

    @Test
    void aLoopAndAHoleAreAnalysedAndReported() {
        Sketch sketch = Sketch.ring(new Random(0), 5, 0);
        Routes routes = Routes.ofTable(List.of(
                NextHop.of("0", "2", "1"),
                NextHop.of("1", "2", "0"),
                NextHop.of("3", "2", "2").withShare(3),
                NextHop.of("3", "2", "4")));
        Result result = Sojourn.analyze(
                sketch.build(),
                sending(Demand.packets("0", "2", 1), Demand.packets("3", "2", 1))
                        .with(Setting.ROUTES, routes));
        assertThat(result.pairs().orElseThrow().text("status", 0)).isEqualTo("trapped");
        assertClose(pair(result, "loss", 1), 0.25);
        assertThat(String.join("\n", result.warnings()))
                .contains("0, 1 for packets to 2", "1 hole", "at 4 for packets to 2");
    }

    @Test
    void aRouteOverAMissingLinkIsRefused() {
        Network network = Sketch.ring(new Random(0), 6, 0).build();
        assertThatThrownBy(() -> Sojourn.analyze(
                        network, ZERO_TO_THREE.with(Setting.ROUTES, Routes.ofPaths(List.of(path("0>1>3"))))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("0>1>3", "no link from 1 to 3");
    }

    private static ExplicitPath path(String nodes) {
        return ExplicitPath.of(List.of(nodes.split(">")));
    }

    private static double[] traffic(Sketch sketch, Settings settings) {
        ResultTable links = Sojourn.analyze(sketch.build(), settings).links();
        return IntStream.range(0, links.rowCount())
                .mapToDouble(link -> links.number("traffic", link))
                .toArray();
    }
}
