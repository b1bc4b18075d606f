package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NextHop;
import org.sojourn.model.Progress;
import org.sojourn.model.Routes;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;

class OptimalRoutingTest {
    /** Two M/M/1 links of 4 and 1 packets per ms: at the optimum their spare capacities are as 2 to 1. */
    @Test
    void twoLinksShareByTheSquareRootsOfTheirCapacities() {
        Proposal proposal = Sojourn.optimizeRouting(
                twoLinks(), sending(Demand.packets("0", "1", 3500)).with(Setting.GAP, 1e-12), Progress.NONE);
        assertThat(proposal.before().links().text("status", 1)).isEqualTo("overloaded");
        assertClose(proposal.after().links().number("traffic", 0), 3000);
        assertClose(summary(proposal.after(), "latency"), (3 + 1) / 3.5);
    }

    @Test
    void selfishPacketsEvenOutTheDelays() {
        Settings settings =
                sending(Demand.packets("0", "1", 3500)).with(Setting.GAP, 1e-12).with(Setting.SELFISH, true);
        Result after =
                Sojourn.optimizeRouting(twoLinks(), settings, Progress.NONE).after();
        assertClose(after.links().number("latency", 0), 4.0 / 3);
        assertClose(after.links().number("latency", 1), 4.0 / 3);
        assertClose(summary(after, "price_of_anarchy"), 4.0 / 3 / (4 / 3.5));
    }

    @Property(tries = 25, seed = "10")
    void noNearbyRoutingIsBetter(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch sketch = InvariantsTest.queueing(random).onLinks(LinkProperty.DELAY, random::nextDouble);
        Network network = sketch.build();
        Proposal proposal = Sojourn.optimizeRouting(
                network, InvariantsTest.settings(sketch, random, Routing.ECMP, 0.97), Progress.NONE);
        double best = summary(proposal.after(), "latency");
        Settings found = proposal.after().settings();
        assertThat(summary(proposal.after(), "gap")).isBetween(0.0, 1e-6);
        assertThat(summary(proposal.before(), "latency")).isGreaterThan(best * (1 - 1e-6));
        assertClose(summary(Sojourn.analyze(network, found), "latency"), best);
        for (int attempt = 0; attempt < 5; attempt++) {
            List<NextHop> rows = new ArrayList<>(found.get(Setting.ROUTES).table());
            rows.replaceAll(row -> row.withShare(row.share() * (1 + 0.02 * random.nextDouble())));
            double other =
                    summary(Sojourn.analyze(network, found.with(Setting.ROUTES, Routes.ofTable(rows))), "latency");
            assertThat(Double.isNaN(other) || other > best * (1 - 1e-6)).isTrue();
        }
    }

    @Property(tries = 25, seed = "11")
    void theShareThatFitsIsThatOfALinearProgram(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch sketch = Sketch.ring(random, 6, 5)
                .onLinks(LinkProperty.CAPACITY, () -> PACKET_PER_MILLI * (1 + random.nextInt(9)));
        List<Demand> demands = sketch.randomDemands(random, 6, 1000);
        double fits = 1 / leastUtilization(sketch, demands);
        Result over = Sojourn.optimizeRouting(
                        sketch.build(), sending(demands).with(Setting.SCALE, 1.25 * fits), Progress.NONE)
                .after();
        assertClose(summary(over, "headroom"), 0.8, 1e-4);
        assertThat(over.warnings().get(0)).contains("No routing fits", "In the way");
        Result tight = Sojourn.optimizeRouting(
                        sketch.build(), sending(demands).with(Setting.SCALE, 0.995 * fits), Progress.NONE)
                .after();
        assertThat(summary(tight, "gap")).isBetween(0.0, 1e-6);
    }

    private static double leastUtilization(Sketch sketch, List<Demand> demands) {
        List<List<Sketch.Link>> paths = new ArrayList<>();
        List<Demand> owners = new ArrayList<>();
        for (Demand demand : demands) {
            for (List<Sketch.Link> path :
                    sketch.simplePaths(Integer.parseInt(demand.source()), Integer.parseInt(demand.target()))) {
                paths.add(path);
                owners.add(demand);
            }
        }
        int last = paths.size();
        Function<IntToDoubleFunction, double[]> row =
                value -> IntStream.rangeClosed(0, last).mapToDouble(value).toArray();
        List<LinearConstraint> constraints = new ArrayList<>();
        demands.forEach(demand -> constraints.add(new LinearConstraint(
                row.apply(i -> i < last && owners.get(i).equals(demand) ? 1 : 0),
                Relationship.EQ,
                demand.amount() / 1000)));
        sketch.links.forEach(link -> constraints.add(new LinearConstraint(
                row.apply(i -> i == last
                        ? -link.get(LinkProperty.CAPACITY, 0) / PACKET_PER_MILLI
                        : paths.get(i).contains(link) ? 1 : 0),
                Relationship.LEQ,
                0)));
        return new SimplexSolver()
                .optimize(
                        new MaxIter(10_000),
                        new LinearObjectiveFunction(row.apply(i -> i == last ? 1 : 0), 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true),
                        PivotSelectionRule.BLAND)
                .getValue();
    }

    private static Network twoLinks() {
        Sketch sketch = new Sketch(2);
        sketch.link(0, 1).set(LinkProperty.CAPACITY, 4 * PACKET_PER_MILLI);
        sketch.link(0, 1).set(LinkProperty.CAPACITY, PACKET_PER_MILLI);
        return sketch.build();
    }
}
