package org.sojourn.internal.analysis;

import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.ListedDemands;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** Every node's trip to and from one node, as probes under the same traffic. */
final class Focus {
    private Focus() {}

    static void add(Delays delays, ResultDraft draft, Progress progress) {
        Scenario scenario = delays.state().scenario();
        if (!scenario.settings().has(Setting.FOCUS)) {
            return;
        }
        int focus = scenario.network().requireNode(scenario.settings().get(Setting.FOCUS), "The focus");
        int nodes = scenario.topology().nodes();
        probe(delays, ListedDemands.fromEveryNode(focus, new double[nodes]), draft, progress)
                .putMoments(Delays.DELAY, Figure.LATENCY_TO, Figure.JITTER_TO);
        if (Scenario.isTooSlowForAllNodes(scenario.topology(), scenario.settings())) {
            draft.nodes().put(Figure.LATENCY_FROM, Double.NaN).put(Figure.JITTER_FROM, Double.NaN);
            draft.warnings()
                    .add("The trips from the focus are left empty: by weights each of the " + Words.count(nodes, "node")
                            + " needs a solve of its own. List the ones that matter as demands of rate 0.");
        } else {
            probe(delays, ListedDemands.probesFrom(focus, nodes), draft, progress)
                    .putMoments(Delays.DELAY, Figure.LATENCY_FROM, Figure.JITTER_FROM);
        }
    }

    private static TripColumns probe(Delays delays, DemandSet probes, ResultDraft draft, Progress progress) {
        Trips trips = new Trips(delays, delays.state().scenario().flowsOf(probes), true, progress);
        Remarks.addAccuracy(trips, draft);
        return new TripColumns(draft.nodes(), trips.pairs().orElseThrow().trips(), trips.sampledWalks());
    }
}
