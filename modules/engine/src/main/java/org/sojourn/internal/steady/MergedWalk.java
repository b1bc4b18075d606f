package org.sojourn.internal.steady;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * All flows merged into one walk that splits at each node as their traffic does. On long walks a small change of a
 * drop swings the traffic far, which defeats iteration on the drops. In one walk, though, what a queue passes on is
 * concave in what it gets, so Newton's method from above falls straight to the answer.
 */
final class MergedWalk {
    private static final double START_UTILIZATION = 1e4;
    private static final double NUDGE = 1e-7;
    private static final double SETTLED = 1e-12;
    private static final int MOST_STEPS = 100;

    private final Topology topology;
    private final Droppers droppers;
    private final double[] entering;
    private final Progress progress;

    MergedWalk(Scenario scenario, Droppers droppers, Progress progress) {
        topology = scenario.topology();
        this.droppers = droppers;
        this.progress = progress;
        entering = new double[topology.nodes()];
        for (int group = 0; group < scenario.demands().groups(); group++) {
            Senders senders = scenario.demands().group(group);
            for (int sender = 0; sender < senders.count(); sender++) {
                entering[senders.source(sender)] += senders.rate(sender) * scenario.scale();
            }
        }
    }

    /** Returns the droppers' arrival rates, if packets went on splitting as they do in this traffic. */
    double[] balance(Traffic traffic, Survival survival) {
        double[] share = new double[topology.links()];
        Chain walk = merge(traffic, survival, share);
        double[] rates = droppers.ratesAt(START_UTILIZATION);
        for (int step = 0; step < MOST_STEPS; step++) {
            progress.checkCancelled();
            double[] before = rates;
            double[] after = alongTangents(walk, share, before);
            rates = after;
            // After the first step rates only fall, until rounding takes over.
            if (step > 0 && IntStream.range(0, after.length).allMatch(i -> after[i] >= before[i] * (1 - SETTLED))) {
                break;
            }
        }
        return rates;
    }

    private Chain merge(Traffic traffic, Survival survival, double[] share) {
        Chain walk = new Chain(topology.nodes(), topology.links());
        for (int node = 0; node < topology.nodes(); node++) {
            double leaving = Math.max(0, traffic.departures(node) - traffic.node(node) * survival.nodeLoss(node));
            double served = leaving
                    + topology.outgoing().of(node).mapToDouble(traffic::link).sum();
            if (!(served > 0 && served < Double.POSITIVE_INFINITY)) {
                walk.addState(node, 1, 0);
                continue;
            }
            walk.addState(node, leaving / served, 0);
            topology.outgoing().of(node).filter(link -> traffic.link(link) > 0).forEach(link -> {
                share[link] = traffic.link(link) / served;
                walk.addArc(topology.target(link), link, share[link]);
            });
        }
        return walk;
    }

    /** Solves the walk in which each queue passes on a fixed rate, and a fixed share of what it gets. */
    private double[] alongTangents(Chain walk, double[] share, double[] rates) {
        double[] drops = droppers.drops(rates, progress);
        double[] nudged = droppers.drops(Doubles.times(rates, 1 + NUDGE), progress);
        double[] marginal = new double[rates.length];
        double[] fixed = new double[rates.length];
        Arrays.setAll(marginal, i -> Math.min(1, Math.max(drops[i], nudged[i] + (nudged[i] - drops[i]) / NUDGE)));
        Arrays.setAll(fixed, i -> rates[i] * (marginal[i] - drops[i]));
        Survival survival = droppers.survival(marginal);
        double[] fixedAtNode = droppers.byNode(fixed);
        double[] fixedOnLink = droppers.byLink(fixed);
        double[] sources = entering.clone();
        for (int link = 0; link < topology.links(); link++) {
            sources[topology.target(link)] +=
                    fixedOnLink[link] * (1 - topology.loss().get(link))
                            + fixedAtNode[topology.source(link)] * share[link] * (1 - survival.linkLoss(link));
        }
        double[] arrivals = new ChainSolver(walk, survival, progress).visits(sources);
        IntToDoubleFunction served = node -> fixedAtNode[node] + arrivals[node] * (1 - survival.nodeLoss(node));
        return droppers.gather(
                link -> served.applyAsDouble(topology.source(link)) * share[link], node -> arrivals[node]);
    }
}
