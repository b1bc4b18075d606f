package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Catalogue;
import org.sojourn.model.Demand;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

class CapacityAssignmentTest {
    private static final Settings TWO_DEMANDS = sending(Demand.packets("0", "1", 1000), Demand.packets("1", "2", 4000));

    @Test
    void spareCapacityGoesBySquareRoots() {
        Result after = optimize(line().build(), TWO_DEMANDS.with(Setting.BUDGET, 8 * PACKET_PER_MILLI));
        assertThat(after.network().values(LinkProperty.CAPACITY))
                .containsExactly(new double[] {2 * PACKET_PER_MILLI, 6 * PACKET_PER_MILLI, 0, 0}, within(1e-3));
        assertClose(summary(after, "latency"), (1 + 4 / 2.0) / 5);
    }

    @Property(tries = 20, seed = "12")
    void noTradeBetweenLinksGainsAndTheDualAgrees(@ForAll long seed, @ForAll boolean symmetric) {
        Random random = new Random(seed);
        Network network = Sketch.ring(random, 4, 0)
                .onLinks(LinkProperty.PRICE, () -> 1 + random.nextDouble())
                .onLinks(LinkProperty.DELAY, random::nextDouble)
                .onLinks(LinkProperty.LOSS, () -> 0.2 * random.nextDouble())
                .build();
        Settings settings = Settings.defaults()
                .with(Setting.ROUTING, Routing.SHORTEST)
                .with(Setting.SYMMETRIC, symmetric)
                .with(Setting.PACKET_SIZE, random.nextBoolean() ? PacketSize.imix() : PacketSize.fixed(500));
        Result after = optimize(network, settings.with(Setting.BUDGET, 3e5));
        double latency = summary(after, "latency");
        assertClose(summary(after, "total_price"), 3e5);
        assertClose(summary(optimize(network, settings.with(Setting.MAX_LATENCY, latency)), "total_price"), 3e5);
        for (double money : new double[] {-50, 50}) {
            double[] capacities = after.network().values(LinkProperty.CAPACITY);
            double[] price = network.values(LinkProperty.PRICE);
            for (int link = 0; link < 4; link++) {
                capacities[link] += (link < 2 ? money : -money) / (price[link] + price[link ^ 1]);
            }
            Network traded = network.with(LinkProperty.CAPACITY, capacities);
            assertThat(summary(Sojourn.analyze(traded, after.settings()), "latency"))
                    .isGreaterThan(latency);
            assertThat(!symmetric || capacities[0] == capacities[1]).isTrue();
        }
    }

    @Property(tries = 40, seed = "13")
    void aCatalogueGivesTheBestOfAllChoices(@ForAll long seed, @ForAll boolean byBudget) {
        Random random = new Random(seed);
        int links = 6;
        double[] sizes = {1, 2.5, 4, 10};
        double[] prices = Arrays.stream(sizes)
                .map(size -> Math.sqrt(size) + random.nextDouble())
                .toArray();
        double[] rates = random.doubles(links, 0.1, 3).toArray();
        Sketch sketch = new Sketch(links + 1);
        List<Demand> demands = new ArrayList<>();
        for (int link = 0; link < links; link++) {
            sketch.link(link, link + 1);
            demands.add(Demand.packets("" + link, "" + (link + 1), 1000 * rates[link]));
        }
        double limit = byBudget ? links * (prices[2] + 0.5 * random.nextDouble()) : 0.15 + 0.3 * random.nextDouble();
        double best = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < 1 << 2 * links; choice++) {
            double price = 0;
            double latency = 0;
            for (int link = 0; link < links; link++) {
                int item = choice >> 2 * link & 3;
                price += prices[item];
                latency += rates[link]
                        / Math.max(0, sizes[item] - rates[link])
                        / Arrays.stream(rates).sum();
            }
            best = (byBudget ? price : latency) <= limit ? Math.min(best, byBudget ? latency : price) : best;
        }
        Catalogue catalogue = Catalogue.of(
                Arrays.stream(sizes).map(size -> size * PACKET_PER_MILLI).toArray(), prices);
        Result after = optimize(
                sketch.build(),
                sending(demands)
                        .with(Setting.CAPACITIES, catalogue)
                        .with(byBudget ? Setting.BUDGET : Setting.MAX_LATENCY, limit));
        assertClose(summary(after, byBudget ? "latency" : "total_price"), best);
        assertClose(summary(after, byBudget ? "latency_bound" : "price_bound"), best);
    }

    @Test
    void whatCannotBeMetNamesTheLeastThatCan() {
        Network network = line().onLinks(LinkProperty.DELAY, () -> 3).build();
        Settings listed =
                TWO_DEMANDS.with(Setting.CAPACITIES, Catalogue.of(new double[] {16e6, 40e6}, new double[] {2, 7}));
        Map.of(
                        TWO_DEMANDS.with(Setting.BUDGET, 1e6),
                        "more than 40000000",
                        TWO_DEMANDS.with(Setting.MAX_LATENCY, 2.0),
                        "more than 3 ms",
                        listed.with(Setting.BUDGET, 8.0),
                        "at least 9,",
                        listed.with(Setting.MAX_LATENCY, 3.5),
                        "at least 3.85")
                .forEach((settings, least) -> assertThatThrownBy(() -> optimize(network, settings))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(least));
    }

    private static Result optimize(Network network, Settings settings) {
        return Sojourn.optimizeCapacity(network, settings, Progress.NONE).after();
    }

    private static Sketch line() {
        Sketch sketch = new Sketch(3);
        sketch.link(0, 1);
        sketch.link(1, 2);
        sketch.link(1, 0);
        sketch.link(2, 1);
        return sketch;
    }

    @Test
    void aTieBetweenParallelLinksDoesNotMoveTheGoal() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "b").set(LinkProperty.CAPACITY, 2e6).set(LinkProperty.DELAY, 3);
        builder.directed("a", "b").set(LinkProperty.CAPACITY, 1e6).set(LinkProperty.DELAY, 1);
        Settings settings = Checks.sending(Demand.packets("a", "b", 100))
                .with(Setting.ROUTING, Routing.SHORTEST)
                .with(Setting.MAX_LATENCY, 10.0);
        assertClose(
                summary(
                        Sojourn.optimizeCapacity(builder.build(), settings, Progress.NONE)
                                .after(),
                        "latency"),
                10);
    }
}
