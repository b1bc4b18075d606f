package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Elements;
import org.sojourn.model.ExplicitPath;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Progress;
import org.sojourn.model.Routes;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Failures;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

class FailuresTest {
    @Property(tries = 18, seed = "14")
    void eachRowIsWhatDeletingTheElementGives(@ForAll long seed, @ForAll Routing routing, @ForAll Elements elements) {
        Random random = new Random(seed);
        Sketch sketch = InvariantsTest.queueing(random).onLinks(LinkProperty.DELAY, random::nextDouble);
        Settings settings =
                InvariantsTest.settings(sketch, random, routing, 0.7).with(Setting.FAILING, elements);
        Failures failures = Sojourn.failures(sketch.build(), settings, Progress.NONE);
        ResultTable ranking = failures.ranking();
        List<Sketch.Link> all = List.copyOf(sketch.links);
        Map<String, Double> worst = new HashMap<>();
        for (int row = 0; row < ranking.rowCount(); row++) {
            String id = ranking.text("id", row);
            sketch.links.clear();
            all.stream()
                    .filter(link ->
                            !List.of(link.id, "" + link.from, "" + link.to).contains(id))
                    .forEach(sketch.links::add);
            Result afresh = Sojourn.analyze(sketch.build(), failures.intact().settings());
            for (String column : List.of("headroom", "latency", "loss")) {
                assertClose(ranking.number(column, row), summary(afresh, column), 1e-7);
            }
            assertClose(summary(failures.under(row, Progress.NONE), "jitter"), summary(afresh, "jitter"), 1e-7);
            for (int link = 0; link < sketch.links.size(); link++) {
                worst.merge(sketch.links.get(link).id, afresh.links().number("demand_utilization", link), Math::max);
            }
        }
        ResultTable links = failures.intact().links();
        for (int link = 0; link < all.size(); link++) {
            assertClose(
                    links.number("worst_utilization", link),
                    Math.max(worst.get(all.get(link).id), links.number("demand_utilization", link)));
        }
    }

    @Test
    void cutOffComesFirstThenHeadroomThenLatency() {
        NetworkBuilder builder = Network.builder();
        List.of("cd", "bc", "ab", "ac", "de")
                .forEach(ends -> builder.undirected(ends.substring(0, 1), ends.substring(1))
                        .id(ends)
                        .set(LinkProperty.CAPACITY, PACKET_PER_MILLI));
        Settings settings =
                sending(Demand.packets("a", "b", 400), Demand.packets("a", "c", 100), Demand.packets("e", "d", 1));
        ResultTable ranking =
                Sojourn.failures(builder.build(), settings, Progress.NONE).ranking();
        assertThat(IntStream.range(0, 3).mapToObj(row -> ranking.text("id", row)))
                .containsExactly("de", "ab", "ac");
        assertClose(ranking.number("cut_off", 0), 1);
        assertClose(ranking.number("headroom", 1), 2);
    }

    @Test
    void fixedRoutesDoNotReroute() {
        Settings settings = sending(Demand.packets("0", "1", 5))
                .with(Setting.ROUTES, Routes.ofPaths(List.of(ExplicitPath.of(List.of("0", "1")))));
        Failures failures = Sojourn.failures(Sketch.ring(new Random(0), 3, 0).build(), settings, Progress.NONE);
        assertClose(failures.ranking().number("loss", 0), 1);
        assertThat(failures.intact().warnings()).singleElement().asString().contains("do not reroute");
    }

    @Test
    void byWeightsAFailureInAClosedPartOpensIt() {
        NetworkBuilder builder = Network.builder();
        builder.undirected("a", "b").set(LinkProperty.CAPACITY, 1e6);
        for (String link : List.of("bx", "xy", "yx")) {
            builder.directed(link.substring(0, 1), link.substring(1)).set(LinkProperty.CAPACITY, 1e5);
        }
        Failures failures = Sojourn.failures(
                builder.build(), Checks.BY_WEIGHTS.with(Setting.DEMANDS, Demands.uniform()), Progress.NONE);
        for (int row = 0; row < failures.ranking().rowCount(); row++) {
            Analysis damaged = failures.under(row, Progress.NONE);
            Analysis afresh = Sojourn.analyze(damaged.network(), damaged.settings());
            assertClose(failures.ranking().number("headroom", row), summary(afresh, "headroom"));
        }
    }

    @Test
    void aServerInATrapLeavesNoHeadroom() {
        NetworkBuilder builder = Network.builder();
        builder.node("a").set(NodeProperty.SERVICE_RATE, 1000);
        builder.undirected("a", "b");
        builder.directed("b", "out").id("exit");
        ResultTable ranking = Sojourn.failures(builder.build(), Settings.defaults(), Progress.NONE)
                .ranking();
        assertThat(ranking.text("id", 0)).isEqualTo("exit");
        assertThat(ranking.number("headroom", 0)).isZero();
    }
}
