package org.sojourn.internal.failure;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.result.Status;

/** The headline figures of a network under one failure. */
final class Impact {
    /** Differences this small, relatively, are rounding. */
    private static final double NOISE = 1e-9;

    static final Comparator<Impact> WORST_FIRST = Comparator.<Impact>comparingDouble(
                    impact -> -rounded(impact.stranded))
            .thenComparingDouble(impact -> rounded(impact.headroom))
            .thenComparingDouble(
                    impact -> Double.isNaN(impact.latency) ? Double.NEGATIVE_INFINITY : -rounded(impact.latency));

    /** Packets per second that find no way to their destination. */
    final double stranded;

    final double headroom;
    final double latency;
    final double loss;
    final boolean doubtful;

    Impact(Scenario scenario, Progress progress) {
        Topology topology = scenario.topology();
        Traffic offered = scenario.offered();
        double lostOnLinks = topology.loss().isZero()
                ? 0
                : IntStream.range(0, topology.links())
                        .filter(link -> topology.loss().get(link) > 0)
                        .mapToDouble(
                                link -> offered.link(link) * topology.loss().get(link))
                        .sum();
        double missing = offered.entering() - offered.delivered() - lostOnLinks;
        stranded = missing > NOISE * offered.entering() ? missing : 0;
        boolean endless = IntStream.range(0, topology.links())
                        .anyMatch(link -> topology.hasQueue(link) && Double.isInfinite(offered.link(link)))
                || IntStream.range(0, topology.nodes())
                        .anyMatch(node -> topology.hasServer(node) && Double.isInfinite(offered.node(node)));
        headroom = endless
                ? 0
                : 1 / offered.largestUtilization(topology, scenario.packetSize().mean());
        SteadyState state = SteadyState.of(scenario, progress);
        Delays delays = new Delays(state);
        double error = Math.max(state.residual(), state.traffic().errorBound());
        boolean allCount =
                stranded == 0 && offered.entering() > 0 && !scenario.settings().get(Setting.NO_REVISIT);
        if (allCount && state.survival().isCertain()) {
            latency = byLittlesLaw(delays);
            loss = 0;
        } else {
            Trips trips = new Trips(delays, scenario.flows(), false, progress);
            latency = trips.overall().totals().mean(Delays.DELAY, 0);
            loss = trips.overall().totals().loss(0);
            error = Math.max(error, trips.errorBound());
        }
        doubtful = !(error <= 1e-6);
    }

    /** Where every packet is delivered, the mean needs no path sums. */
    private static double byLittlesLaw(Delays delays) {
        Topology topology = delays.state().topology();
        Traffic traffic = delays.state().traffic();
        return (IntStream.range(0, topology.links())
                                .mapToDouble(link -> traffic.link(link) * delays.linkMean(link))
                                .sum()
                        + IntStream.range(0, topology.nodes())
                                .mapToDouble(node -> traffic.node(node) * delays.nodeMean(node))
                                .sum())
                / traffic.entering();
    }

    private static double rounded(double value) {
        double step = Math.scalb(NOISE, Math.getExponent(value));
        return Double.isFinite(value) && value != 0 ? Math.rint(value / step) * step : value;
    }

    /** Returns the packets per second that this failure strands beyond those of the intact network. */
    double cutOff(Impact intact) {
        return stranded - intact.stranded > NOISE * stranded ? stranded - intact.stranded : 0;
    }

    Status status() {
        if (Double.isNaN(latency)) {
            return Status.UNREACHABLE;
        }
        return Double.isInfinite(latency) ? Status.OVERLOADED : Status.OK;
    }
}
