package org.sojourn.internal.analysis;

import java.util.List;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.packets.FocusProbes;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Progress;

/** Every node's trip to and from one node, as probes under the same traffic. */
final class Focus {
    private Focus() {}

    static void add(Delays delays, ResultDraft draft, Progress progress) {
        Scenario scenario = delays.state().scenario();
        List<Flows> probes = FocusProbes.of(scenario);
        if (probes.isEmpty()) {
            return;
        }
        probe(delays, probes.get(0), draft, progress).putMoments(Delays.DELAY, Figure.LATENCY_TO, Figure.JITTER_TO);
        if (probes.size() == 1) {
            draft.nodes().put(Figure.LATENCY_FROM, Double.NaN).put(Figure.JITTER_FROM, Double.NaN);
            draft.warnings()
                    .add("The trips from the focus are left empty: by weights each of the "
                            + Words.count(scenario.topology().nodes(), "node")
                            + " needs a solve of its own. List the ones that matter as demands of rate 0.");
        } else {
            probe(delays, probes.get(1), draft, progress)
                    .putMoments(Delays.DELAY, Figure.LATENCY_FROM, Figure.JITTER_FROM);
        }
    }

    private static TripColumns probe(Delays delays, Flows probes, ResultDraft draft, Progress progress) {
        Trips trips = new Trips(delays, probes, true, progress);
        Remarks.addAccuracy(trips, draft);
        return new TripColumns(draft.nodes(), trips.pairs().orElseThrow().trips(), trips.sampledWalks());
    }
}
