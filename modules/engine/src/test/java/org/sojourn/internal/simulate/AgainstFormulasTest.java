package org.sojourn.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.internal.simulate.Rigs.endToEnd;
import static org.sojourn.internal.simulate.Rigs.link;
import static org.sojourn.internal.simulate.Rigs.sending;
import static org.sojourn.internal.simulate.Rigs.tandem;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.ExplicitPath;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NextHop;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Routes;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** Where a formula is exact, every cell of the analysis must lie within the simulation's interval, doubled. */
class AgainstFormulasTest {
    private static final long PACKETS = 150_000;
    /** Exact in the mean only, where packets can overtake or return. */
    private static final String[] SPREAD = {"jitter", "jitter_to", "jitter_from"};

    private static final List<PacketSize> SIZES = List.of(
            PacketSize.exponential(1000),
            PacketSize.fixed(1000),
            PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1}));

    @Test
    void oneLinkWithEverySizeLaw() {
        SIZES.forEach(size -> compare(tandem(1), withTails(endToEnd(1, 0.6)).with(Setting.PACKET_SIZE, size)));
    }

    @Test
    void oneBufferBelowAndAboveItsCapacity() {
        Network network = tandem(1, link -> link.set(LinkProperty.BUFFER, 5).set(LinkProperty.LOSS, 0.1));
        for (PacketSize size : SIZES) {
            compare(network, withTails(endToEnd(1, 0.8)).with(Setting.PACKET_SIZE, size));
            compare(network, withTails(endToEnd(1, 1.5)).with(Setting.PACKET_SIZE, size));
        }
    }

    @Test
    void aTandemWithLengthsRedrawnAndLosses() {
        Network network = tandem(3, link -> link.set(LinkProperty.DELAY, 2).set(LinkProperty.LOSS, 0.05));
        compare(network, withTails(endToEnd(3, 0.6)).with(Setting.LENGTHS, Lengths.REDRAWN));
    }

    @Test
    void severalServersBehindARandomDelay() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "b").set(LinkProperty.DELAY, 4).set(LinkProperty.DELAY_SD, 3);
        builder.node("a").set(NodeProperty.DELAY, 1).set(NodeProperty.DELAY_SD, 2);
        builder.node("b").set(NodeProperty.SERVICE_RATE, 100).set(NodeProperty.SERVERS, 3);
        compare(builder.build(), withTails(sending(Demand.packets("a", "b", 210))));
    }

    @Test
    void timeDependentPriorities() {
        Settings settings = sending(
                Demand.packets("0", "1", 100).withPriority(0),
                Demand.packets("0", "1", 300).withPriority(1),
                Demand.packets("0", "1", 300).withPriority(4),
                Demand.packets("0", "1", 0).withPriority(2));
        SIZES.forEach(size -> compare(tandem(1), settings.with(Setting.PACKET_SIZE, size), SPREAD));
    }

    @Test
    void aFreeWalkWithFeedback() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "b");
        builder.directed("b", "a").set(LinkProperty.WEIGHT, 2);
        builder.directed("b", "c");
        builder.node("a").set(NodeProperty.ARRIVAL, 10).set(NodeProperty.SERVICE_RATE, 40);
        builder.node("b").set(NodeProperty.EXIT, 0.3).set(NodeProperty.DELAY, 5);
        compare(builder.build(), Settings.defaults(), "jitter");
    }

    @ParameterizedTest
    @EnumSource(Routing.class)
    void everyRoutingOfAJacksonNetwork(Routing routing) {
        Settings settings =
                Settings.defaults().with(Setting.DEMANDS, Demands.uniform()).with(Setting.LOAD, 0.6);
        compare(square(true), settings.with(Setting.ROUTING, routing).with(Setting.LENGTHS, Lengths.REDRAWN), SPREAD);
    }

    @Test
    void tablesAndExplicitPaths() {
        Settings settings = sending(Demand.packets("a", "d", 800)).with(Setting.LENGTHS, Lengths.REDRAWN);
        Routes table = Routes.ofTable(List.of(
                NextHop.of("a", "d", "b").withShare(3),
                NextHop.of("a", "d", "c"),
                NextHop.of("b", "d", "d"),
                NextHop.of("c", "d", "d")));
        Routes paths = Routes.ofPaths(List.of(
                ExplicitPath.of(List.of("a", "b", "d")),
                ExplicitPath.of(List.of("a", "c", "d")).withShare(2)));
        compare(square(true), withTails(settings).with(Setting.ROUTES, table));
        compare(square(true), withTails(settings).with(Setting.ROUTES, paths));
    }

    @Test
    void sumsFocusAndNoRevisit() {
        Settings settings = sending(Demand.packets("a", "d", 5), Demand.packets("b", "c", 0))
                .with(Setting.ROUTING, Routing.WEIGHTS)
                .with(Setting.SUMS, List.of("toll"))
                .with(Setting.FOCUS, "c");
        compare(square(false), settings);
        compare(square(false), settings.with(Setting.NO_REVISIT, true));
    }

    private static Network square(boolean queues) {
        NetworkBuilder builder = Network.builder();
        String[] ring = {"a", "b", "d", "c", "a"};
        for (int i = 0; i < 4; i++) {
            for (int back = 0; back < 2; back++) {
                String from = ring[i + back];
                String to = ring[i + 1 - back];
                (queues ? link(builder, from, to) : builder.directed(from, to).set(LinkProperty.LOSS, 0.02))
                        .set(LinkProperty.DELAY, i + 1)
                        .set(LinkProperty.WEIGHT, 1 + i + back)
                        .set("toll", 2 * i + back);
            }
        }
        builder.node("b").set("toll", 10);
        return builder.build();
    }

    private static Settings withTails(Settings settings) {
        return settings.with(Setting.PERCENTILES, List.of(30.0, 90.0)).with(Setting.DEADLINE, 9.0);
    }

    private static void compare(Network network, Settings settings, String... inexact) {
        Result formula = Sojourn.analyze(network, settings);
        Result simulated = Rigs.simulate(network, settings, PACKETS);
        Set<String> skipped = Set.of(inexact);
        compare("nodes", formula.nodes(), simulated.nodes(), skipped);
        compare("links", formula.links(), simulated.links(), skipped);
        compare("summary", formula.summary(), simulated.summary(), skipped);
        assertThat(simulated.pairs().isPresent()).isEqualTo(formula.pairs().isPresent());
        formula.pairs()
                .ifPresent(pairs -> compare("pairs", pairs, simulated.pairs().orElseThrow(), skipped));
    }

    private static void compare(String table, ResultTable formula, ResultTable simulated, Set<String> skipped) {
        assertThat(names(simulated)).containsExactlyInAnyOrderElementsOf(names(formula));
        for (int row = 0; row < formula.rowCount(); row++) {
            boolean unusedLink =
                    table.equals("links") && simulated.text("status", row).equals("idle");
            for (ResultColumn column : formula.columns()) {
                if (!unusedLink && !skipped.contains(column.name())) {
                    compareCell(table + "." + column.name() + " in row " + row, column, simulated, row);
                }
            }
        }
    }

    private static void compareCell(String place, ResultColumn formula, ResultTable simulated, int row) {
        double exact = formula.number(row);
        if (formula.measure() == Measure.TEXT || Double.isNaN(exact)) {
            assertThat(simulated.text(formula.name(), row)).as(place).isEqualTo(formula.text(row));
            return;
        }
        double halfWidth =
                simulated.find(formula.name() + "_ci").map(ci -> ci.number(row)).orElse(0.0);
        assertThat(halfWidth).as("The interval of " + place).isLessThan(0.25 * exact + 0.01);
        assertThat(simulated.number(formula.name(), row))
                .as(place)
                .isCloseTo(exact, Offset.offset(2 * halfWidth + 1e-9 * (1 + exact)));
    }

    private static List<String> names(ResultTable table) {
        return table.columns().stream()
                .map(ResultColumn::name)
                .filter(name -> !name.endsWith("_ci"))
                .collect(Collectors.toList());
    }
}
