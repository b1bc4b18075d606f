package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.pair;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;
import static org.sojourn.Checks.total;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Trip;

/** What must hold on any network, under every routing. */
class InvariantsTest {
    @Property(tries = 150, seed = "4")
    void flowIsConservedUnderAnyOverload(@ForAll long seed, @ForAll Routing routing) {
        Random random = new Random(seed);
        Sketch sketch = queueing(random);
        sketch.links.stream()
                .filter(link -> random.nextBoolean())
                .forEach(link -> link.set(LinkProperty.BUFFER, 1 + random.nextInt(60)));
        Result result = Sojourn.analyze(
                sketch.build(), settings(sketch, random, routing, Math.pow(10, 3 * random.nextDouble() - 0.3)));
        ResultTable nodes = result.nodes();
        ResultTable links = result.links();
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("settle"));
        for (int i = 0; i < sketch.size(); i++) {
            int node = i;
            double onward =
                    total(links, link -> result.network().source(link) == node ? links.number("traffic", link) : 0);
            assertClose(nodes.number("departures", node) + onward, nodes.number("traffic", node));
        }
        double lostOnLinks = total(links, link -> links.number("traffic", link) * links.number("loss", link));
        assertClose(
                total(nodes, node -> nodes.number("departures", node)) + lostOnLinks, summary(result, "traffic"), 1e-7);
        for (int link = 0; link < links.rowCount(); link++) {
            assertThat(links.number("utilization", link) * (1 - links.number("loss", link)))
                    .isLessThan(1 + 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, 3, 100})
    void lossesSettleOnLongWalks(double load) {
        Network network = Sketch.ring(new Random(1), 60, 3)
                .onLinks(LinkProperty.CAPACITY, () -> PACKET_PER_MILLI)
                .build();
        Result result = Sojourn.analyze(network, Checks.BY_WEIGHTS.with(Setting.LOAD, load));
        ResultTable links = result.links();
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("settle"));
        for (int link = 0; link < links.rowCount(); link++) {
            double utilization = links.number("utilization", link);
            assertClose(utilization * (1 - links.number("loss", link)), Math.min(1, utilization), 1e-6);
        }
    }

    @Property(tries = 45, seed = "5")
    void littlesLawHolds(@ForAll long seed, @ForAll Routing routing) {
        Random random = new Random(seed);
        Sketch sketch = queueing(random);
        Result result = Sojourn.analyze(sketch.build(), settings(sketch, random, routing, 0.9));
        double held = total(result.links(), link -> result.links().number("occupancy", link))
                + total(result.nodes(), node -> result.nodes().number("occupancy", node));
        assertClose(summary(result, "traffic") * summary(result, "latency") / 1000, held);
        assertClose(summary(result, "headroom"), 1 / 0.9);
    }

    @Property(tries = 45, seed = "6")
    void orderAndTimeUnitChangeNothingElse(@ForAll long seed, @ForAll Routing routing) {
        Random random = new Random(seed);
        Sketch sketch = queueing(random)
                .onLinks(LinkProperty.COST, () -> random.nextInt(3))
                .onLinks(LinkProperty.DELAY, random::nextDouble);
        Settings settings = settings(sketch, random, routing, 0.8);
        Result first = Sojourn.analyze(sketch.build(), settings);
        Result second = Sojourn.analyze(
                sketch.buildShuffled(random), settings.with(Setting.TIME_UNIT, ResultTimeUnit.MICROSECONDS));
        for (int row = 0; row < first.pairs().orElseThrow().rowCount(); row++) {
            assertClose(pair(second, "latency", row), 1000 * pair(first, "latency", row));
            assertClose(pair(second, "jitter", row), 1000 * pair(first, "jitter", row));
            assertClose(pair(second, "hops", row), pair(first, "hops", row));
        }
    }

    @Property(tries = 30, seed = "7")
    void moreLoadNeverLowersADelay(@ForAll long seed, @ForAll Routing routing) {
        Random random = new Random(seed);
        Sketch sketch = queueing(random);
        Settings settings = settings(sketch, random, routing, 0.6);
        Analysis lighter = Sojourn.analyze(sketch.build(), settings);
        Analysis heavier = lighter.scaled(1.5, Progress.NONE);
        for (int link = 0; link < sketch.links.size(); link++) {
            assertThat(heavier.links().number("latency", link))
                    .isGreaterThanOrEqualTo(lighter.links().number("latency", link));
        }
        assertClose(
                summary(heavier, "jitter"),
                summary(Sojourn.analyze(sketch.build(), settings.with(Setting.LOAD, 0.9)), "jitter"));
    }

    @Property(tries = 45, seed = "8")
    void prioritiesConserveTheMean(@ForAll long seed, @ForAll Routing routing) {
        Random random = new Random(seed);
        Sketch sketch = queueing(random);
        Settings settings = settings(sketch, random, routing, 0.95);
        List<Demand> ranked = settings.get(Setting.DEMANDS).list().stream()
                .map(demand -> demand.withPriority(random.nextInt(5)))
                .collect(Collectors.toList());
        assertClose(
                summary(Sojourn.analyze(sketch.build(), settings.with(Setting.DEMANDS, Demands.of(ranked))), "latency"),
                summary(Sojourn.analyze(sketch.build(), settings), "latency"));
    }

    @Property(tries = 30, seed = "9")
    void focusAndTripAgreeWithTheDemand(@ForAll long seed, @ForAll Routing routing) {
        Random random = new Random(seed);
        Sketch sketch = queueing(random)
                .onLinks(LinkProperty.LOSS, () -> 0.1 * random.nextDouble())
                .onNodes(NodeProperty.DELAY, random::nextDouble);
        Settings settings = settings(sketch, random, routing, 0.7);
        Demand demand = settings.get(Setting.DEMANDS).list().get(0);
        Analysis to = Sojourn.analyze(sketch.build(), settings.with(Setting.FOCUS, demand.target()));
        Analysis from = Sojourn.analyze(sketch.build(), settings.with(Setting.FOCUS, demand.source()));
        assertClose(to.nodes().number("latency_to", Integer.parseInt(demand.source())), pair(to, "latency", 0));
        assertClose(from.nodes().number("jitter_from", Integer.parseInt(demand.target())), pair(to, "jitter", 0));
        Trip trip = to.trip(demand.source(), demand.target(), Progress.NONE);
        double parts = Stream.of("propagation", "transmission", "queueing")
                .mapToDouble(part -> trip.summary().number(part, 0))
                .sum();
        assertClose(parts, pair(to, "latency", 0));
        assertClose(total(trip.hops(), row -> trip.hops().number("share", row)), pair(to, "hops", 0));
    }

    static Sketch queueing(Random random) {
        Sketch sketch = Sketch.ring(random, 4 + random.nextInt(9), random.nextInt(12))
                .onLinks(LinkProperty.WEIGHT, () -> 0.1 + random.nextDouble())
                .onLinks(LinkProperty.CAPACITY, () -> PACKET_PER_MILLI * (1 + random.nextInt(3)));
        sketch.nodes.get(1).putAll(Map.of(NodeProperty.SERVICE_RATE, 1500.0, NodeProperty.SERVERS, 3.0));
        return sketch;
    }

    static Settings settings(Sketch sketch, Random random, Routing routing, double load) {
        return sending(sketch.randomDemands(random, 10, 1))
                .with(Setting.ROUTING, routing)
                .with(Setting.LOAD, load)
                .with(Setting.PACKET_SIZE, random.nextBoolean() ? PacketSize.imix() : PacketSize.exponential(1000));
    }
}
