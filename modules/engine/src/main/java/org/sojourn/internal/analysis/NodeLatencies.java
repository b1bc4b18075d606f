package org.sojourn.internal.analysis;

import java.util.stream.IntStream;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.ListedDemands;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.TripTotals;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Settings;

/** One direction of a focus, without the rest of an analysis. Trips to a node take one solve; those from it, many. */
public final class NodeLatencies {
    private NodeLatencies() {}

    /** Returns each node's mean latency in ms to a centre, or from it: NaN or infinite where there is none. */
    public static double[] of(Network network, Settings settings, int centre, boolean outbound, Progress progress) {
        Scenario scenario = Scenario.of(network, settings, progress);
        if (outbound && Scenario.isTooSlowForAllNodes(scenario.topology(), scenario.settings())) {
            throw new InputException("Trips from " + network.describeNode(centre) + " would take too long: by weights"
                    + " every other node needs a solve of its own. Measure the trips to it instead.");
        }
        int nodes = network.nodeCount();
        DemandSet probes = outbound
                ? ListedDemands.probesFrom(centre, nodes)
                : ListedDemands.fromEveryNode(centre, new double[nodes]);
        Delays delays = new Delays(SteadyState.of(scenario, progress));
        Trips trips = new Trips(delays, scenario.flowsOf(probes), true, progress);
        TripTotals totals = trips.pairs().orElseThrow().trips().totals();
        return IntStream.range(0, nodes)
                .mapToDouble(node -> totals.mean(Delays.DELAY, node))
                .toArray();
    }
}
