package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.Checks.BY_WEIGHTS;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.summary;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;
import org.sojourn.result.WalkMatrices;

class WalkTest {
    @Property(tries = 60, seed = "1")
    void agreesWithDenseMatrices(@ForAll long seed, @ForAll boolean hasDestination) {
        Random random = new Random(seed);
        Sketch sketch = Sketch.ring(random, 2 + random.nextInt(12), random.nextInt(20))
                .onLinks(LinkProperty.WEIGHT, () -> 0.1 + random.nextDouble())
                .onLinks(LinkProperty.DELAY, () -> 10 * random.nextDouble())
                .onLinks(LinkProperty.DELAY_SD, random::nextDouble)
                .onLinks(LinkProperty.LOSS, () -> 0.1 * random.nextDouble())
                .onNodes(NodeProperty.ARRIVAL, random::nextDouble)
                .onNodes(NodeProperty.EXIT, () -> 0.01 + 0.3 * random.nextDouble())
                .onNodes(NodeProperty.DELAY, random::nextDouble)
                .onNodes(NodeProperty.DELAY_SD, random::nextDouble);
        Settings settings = hasDestination ? BY_WEIGHTS.with(Setting.DEMANDS, Demands.to("0")) : BY_WEIGHTS;
        ResultTable nodes = Sojourn.analyze(sketch.build(), settings).nodes();

        DenseWalk dense = new DenseWalk(sketch, hasDestination);
        RealVector delivered = dense.moment(0);
        RealVector mean = dense.moment(1).ebeDivide(delivered);
        RealVector square = dense.moment(2).ebeDivide(delivered);
        for (int node = 0; node < sketch.size(); node++) {
            assertClose(nodes.number("traffic", node), dense.traffic().getEntry(node));
            assertClose(nodes.number("loss", node), 1 - delivered.getEntry(node));
            assertClose(nodes.number("latency", node), mean.getEntry(node));
            assertClose(
                    Math.pow(nodes.number("jitter", node), 2),
                    square.getEntry(node) - Math.pow(mean.getEntry(node), 2));
        }
    }

    @Test
    void parallelLinksKeepTheirVarianceUnderAHugeDelay() {
        Sketch sketch = new Sketch(2);
        sketch.link(0, 1).set(LinkProperty.DELAY, 1e9);
        sketch.link(0, 1).set(LinkProperty.DELAY, 1e9 + 2);
        assertClose(Sojourn.analyze(sketch.build(), BY_WEIGHTS).nodes().number("jitter", 0), 1);
    }

    @Test
    void aSelfLoopGivesGeometricHopsAndSums() {
        NetworkBuilder builder = Network.builder();
        builder.node("a").set(NodeProperty.EXIT, 0.25).set("toll", 1);
        builder.undirected("a", "a").set("toll", -3);
        Result result = Sojourn.analyze(builder.build(), Settings.defaults().with(Setting.SUMS, List.of("toll")));
        assertThat(result.links().rowCount()).isEqualTo(1);
        assertClose(summary(result, "hops"), 3);
        assertClose(summary(result, "hops_sd"), Math.sqrt(0.75) / 0.25);
        assertClose(summary(result, "sum_toll"), 1 - 2 * 3);
        assertClose(summary(result, "sum_toll_sd"), 2 * Math.sqrt(0.75) / 0.25);
    }

    @Test
    void aTrapIsNamedAndBlanksOnlyItself() {
        NetworkBuilder builder = Network.builder();
        builder.directed("in", "out").set(LinkProperty.WEIGHT, 3);
        builder.directed("in", "x");
        builder.undirected("x", "y");
        builder.directed("y", "out").set(LinkProperty.WEIGHT, 0);
        Result result = Sojourn.analyze(builder.build(), Settings.defaults());
        assertClose(result.nodes().number("loss", 0), 0.25);
        assertClose(result.nodes().number("traffic", 1), 1.75);
        assertThat(result.nodes().text("traffic", 2)).isEmpty();
        assertThat(result.nodes().text("status", 2)).isEqualTo("trapped");
        assertThat(result.warnings()).singleElement().asString().contains("1 trap", "x, y");
    }

    @Test
    void allPairsInTwoComponentsKeepFiniteTraffic() {
        NetworkBuilder builder = Network.builder();
        builder.undirected("a", "b");
        builder.undirected("c", "d");
        builder.node("alone");
        Result result = Sojourn.analyze(builder.build(), Settings.defaults());
        assertThat(result.settings().get(Setting.DEMANDS)).isEqualTo(Demands.uniform());
        assertClose(result.links().number("traffic", 0), 1);
        assertClose(summary(result, "loss"), 16.0 / 20);
        assertThat(result.nodes().text("status", 4)).isEqualTo("unreachable");
    }

    @Test
    void aQuarterOfTheEquatorTakesFiftyMilliseconds() {
        NetworkBuilder builder = Network.builder();
        builder.node("a").set(NodeProperty.LATITUDE, 0).set(NodeProperty.LONGITUDE, 135);
        builder.node("b").set(NodeProperty.LATITUDE, 0).set(NodeProperty.LONGITUDE, -135);
        builder.undirected("a", "b");
        assertClose(
                summary(Sojourn.analyze(builder.build(), Settings.defaults()), "latency"), 0.005 * 6371 * Math.PI / 2);
    }

    @Test
    void matricesSumOverAllWalksWithoutConditioning() {
        Sketch sketch = new Sketch(4);
        sketch.link(0, 1).set(LinkProperty.DELAY, 1);
        sketch.link(0, 2).set(LinkProperty.DELAY, 3).set(LinkProperty.WEIGHT, 3);
        sketch.link(1, 3).set(LinkProperty.DELAY, 2);
        sketch.link(2, 3).set(LinkProperty.DELAY, 4);
        WalkMatrices matrices = Sojourn.matrices(sketch.build(), Settings.defaults());
        assertThat(matrices.routing()[0]).containsExactly(0, 0.25, 0.75, 0);
        assertThat(matrices.expectedVisits()[0]).containsExactly(1, 0.25, 0.75, 1);
        assertThat(matrices.delaySummedOverAllWalks()[0]).containsExactly(0, 0.25, 2.25, 6);
        assertClose(matrices.squaredDelaySummedOverAllWalks()[0][3], 0.25 * 9 + 0.75 * 49);
    }

    /** The path sums of raw moments, with one dense inverse. */
    private static final class DenseWalk {
        private final Sketch sketch;
        private final boolean absorbs;
        private final RealMatrix inverse;

        DenseWalk(Sketch sketch, boolean absorbs) {
            this.sketch = sketch;
            this.absorbs = absorbs;
            RealMatrix system = MatrixUtils.createRealIdentityMatrix(sketch.size());
            sketch.links.forEach(link -> system.addToEntry(link.from, link.to, -chance(link)));
            inverse = MatrixUtils.inverse(system);
        }

        private double chance(Sketch.Link link) {
            return absorbs && link.from == 0 ? 0 : sketch.share(link) * (1 - link.get(LinkProperty.LOSS, 0));
        }

        RealVector traffic() {
            return inverse.preMultiply(new ArrayRealVector(IntStream.range(0, sketch.size())
                    .mapToDouble(node -> sketch.node(node, NodeProperty.ARRIVAL))
                    .toArray()));
        }

        RealVector moment(int order) {
            RealVector step = new ArrayRealVector(sketch.size());
            for (int node = 0; node < sketch.size(); node++) {
                double leaves = absorbs ? (node == 0 ? 1 : 0) : sketch.node(node, NodeProperty.EXIT);
                step.setEntry(
                        node,
                        leaves
                                * raw(
                                        order,
                                        sketch.node(node, NodeProperty.DELAY),
                                        sketch.node(node, NodeProperty.DELAY_SD)));
            }
            for (int lower = 0; lower < order; lower++) {
                RealVector rest = moment(lower);
                for (Sketch.Link link : sketch.links) {
                    double own = raw(
                            order - lower,
                            sketch.node(link.from, NodeProperty.DELAY) + link.get(LinkProperty.DELAY, 0),
                            Math.hypot(
                                    sketch.node(link.from, NodeProperty.DELAY_SD), link.get(LinkProperty.DELAY_SD, 0)));
                    step.addToEntry(link.from, (lower == 1 ? 2 : 1) * chance(link) * own * rest.getEntry(link.to));
                }
            }
            return inverse.operate(step);
        }

        private static double raw(int order, double mean, double deviation) {
            return Math.pow(mean, order) + (order == 2 ? deviation * deviation : 0);
        }
    }
}
