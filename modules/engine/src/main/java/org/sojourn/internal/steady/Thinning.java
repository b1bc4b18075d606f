package org.sojourn.internal.steady;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.model.Progress;

/**
 * Finds the arrival rates at which queues drop just what leaves the traffic at those rates. The unknowns are the
 * logarithms of the rates at the queues that can drop.
 */
final class Thinning {
    /** A buffer in a loop with no exit fills until it drops what enters; the search starts from this utilization. */
    private static final double LOOP_START = 2;

    private final Scenario scenario;
    private final Topology topology;
    private final Progress progress;
    private final int[] links;
    private final int[] nodes;
    private final double[] linkRate;
    private final double[] nodeRate;

    private Survival survival;
    private Traffic traffic;
    private double residual;

    Thinning(Scenario scenario, Queues atOffered, Progress progress) {
        this.scenario = scenario;
        this.topology = scenario.topology();
        this.progress = progress;
        survival = scenario.inherentLoss();
        traffic = scenario.offered();
        links = IntStream.range(0, topology.links())
                .filter(link -> atOffered.link(link).drop() > 0 || isBufferInLoop(scenario, link))
                .toArray();
        nodes = IntStream.range(0, topology.nodes())
                .filter(node -> atOffered.node(node).drop() > 0)
                .toArray();
        linkRate = new double[topology.links()];
        nodeRate = new double[topology.nodes()];
    }

    static boolean isBufferInLoop(Scenario scenario, int link) {
        return scenario.offered().link(link) == Double.POSITIVE_INFINITY
                && scenario.topology().hasQueue(link)
                && Double.isFinite(scenario.topology().buffer(link));
    }

    void solve() {
        double[] start = logRates();
        double[] ceiling = start.clone();
        for (int i = 0; i < links.length; i++) {
            if (start[i] == Double.POSITIVE_INFINITY) {
                start[i] = Math.log(LOOP_START
                        / topology.linkUtilization(
                                links[i], 1, scenario.packetSize().mean()));
            }
        }
        residual = FixedPoint.solve(this::thin, start, ceiling, progress);
    }

    private double[] thin(double[] logRates) {
        for (int i = 0; i < links.length; i++) {
            linkRate[links[i]] = Math.exp(logRates[i]);
        }
        for (int i = 0; i < nodes.length; i++) {
            nodeRate[nodes[i]] = Math.exp(logRates[links.length + i]);
        }
        survival =
                new Queues(topology, scenario.packetSize(), link -> linkRate[link], node -> nodeRate[node]).survival();
        traffic = Traffic.of(topology, scenario.flows(), survival, progress.silent())
                .scaled(scenario.scale());
        return logRates();
    }

    private double[] logRates() {
        return DoubleStream.concat(
                        Arrays.stream(links).mapToDouble(traffic::link),
                        Arrays.stream(nodes).mapToDouble(traffic::node))
                .map(rate -> Math.log(Math.max(rate, Double.MIN_NORMAL)))
                .toArray();
    }

    Survival survival() {
        return survival;
    }

    Traffic traffic() {
        return traffic;
    }

    /** Returns the largest relative difference between a rate that a queue was given and the rate that reaches it. */
    double residual() {
        return residual;
    }
}
