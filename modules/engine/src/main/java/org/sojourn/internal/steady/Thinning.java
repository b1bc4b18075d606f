package org.sojourn.internal.steady;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Progress;

/**
 * Finds the arrival rates at which queues drop just what leaves the traffic at those rates. The unknowns are the
 * logarithms of the rates at the queues that can drop.
 */
final class Thinning {
    private final Scenario scenario;
    private final Progress progress;
    private final Droppers droppers;

    private Survival survival;
    private Traffic traffic;
    private double residual;

    Thinning(Scenario scenario, Queues atOffered, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        Traffic offered = scenario.offered();
        survival = scenario.inherentLoss();
        traffic = offered;
        if (hasBufferInLoop(scenario)) {
            // Such a loop is no trap, for the buffer fills until it drops what enters. Any drop shows where that is so.
            Droppers buffers = new Droppers(scenario, link -> isBufferInLoop(scenario, link), node -> false);
            thin(buffers, buffers.ratesAt(2));
        }
        Traffic bounded = traffic;
        droppers = new Droppers(
                scenario,
                link -> atOffered.link(link).drop() > 0
                        || (Double.isInfinite(offered.link(link)) && Double.isFinite(bounded.link(link))),
                node -> atOffered.node(node).drop() > 0
                        || (Double.isInfinite(offered.node(node)) && Double.isFinite(bounded.node(node))));
    }

    static boolean hasBufferInLoop(Scenario scenario) {
        return scenario.network().has(LinkProperty.BUFFER)
                && IntStream.range(0, scenario.topology().links()).anyMatch(link -> isBufferInLoop(scenario, link));
    }

    private static boolean isBufferInLoop(Scenario scenario, int link) {
        return Double.isInfinite(scenario.offered().link(link))
                && scenario.topology().hasQueue(link)
                && Double.isFinite(scenario.topology().buffer(link));
    }

    void solve() {
        MergedWalk merged = traffic.hasLoops() ? new MergedWalk(scenario, droppers, progress.silent()) : null;
        Supplier<double[]> next = () -> merged == null ? rates(traffic) : merged.balance(traffic, survival);
        FixedPoint.solve(
                logRates -> {
                    thin(droppers, Arrays.stream(logRates).map(Math::exp).toArray());
                    residual = Doubles.largest(Doubles.minus(logs(rates(traffic)), logRates));
                    return logs(next.get());
                },
                logs(next.get()),
                logs(rates(scenario.offered())),
                progress);
    }

    private void thin(Droppers queues, double[] rates) {
        survival = queues.survival(queues.drops(rates, progress));
        traffic = Traffic.of(scenario.topology(), scenario.flows(), survival, progress.silent())
                .scaled(scenario.scale());
    }

    private double[] rates(Traffic reaching) {
        return droppers.gather(reaching::link, reaching::node);
    }

    private static double[] logs(double[] rates) {
        return Arrays.stream(rates)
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
