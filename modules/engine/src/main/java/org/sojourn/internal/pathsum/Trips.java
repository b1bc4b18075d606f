package org.sojourn.internal.pathsum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.norevisit.NoRevisit;
import org.sojourn.internal.norevisit.SimplePaths;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.model.Progress;

/** The trips of a set of demands through a steady state: by pair, by source, and all together. */
public final class Trips {
    private final int nodes;
    private final int quantities;
    private final @Nullable PairRows pairs;
    private final Outliers outliers = new Outliers(ResultDraft.WORST_OF_A_KIND);
    private final Estimate bySource;
    private final Estimate overall;
    private final double errorBound;
    private final boolean sampledWalks;
    private final long thinlySampled;

    public Trips(Delays delays, Flows flows, boolean keepsPairs, Progress progress) {
        Scenario scenario = delays.state().scenario();
        NoRevisit noRevisit = NoRevisit.of(scenario.settings(), flows.demands()).orElse(null);
        nodes = scenario.topology().nodes();
        quantities = delays.reported();
        PairRows rows = keepsPairs
                ? new PairRows((int) flows.demands().pairs(), quantities, noRevisit == null ? 0 : SimplePaths.BATCHES)
                : null;
        pairs = rows;
        List<TripLane> lanes =
                flows.run("Summing delays", progress, () -> new TripLane(delays, noRevisit, rows, progress));
        lanes.forEach(lane -> outliers.addAll(lane.outliers));
        errorBound = lanes.stream().mapToDouble(lane -> lane.errorBound).max().orElse(0);
        sampledWalks = lanes.stream().anyMatch(lane -> lane.sampledWalks);
        thinlySampled = lanes.stream().mapToLong(lane -> lane.thinlySampled).sum();
        List<TripTotals> batches = new ArrayList<>();
        if (flows.demands().isSampled()) {
            lanes.forEach(lane -> batches.add(lane.bySource));
        }
        for (int i = 0; sampledWalks && i < SimplePaths.BATCHES; i++) {
            int batch = i;
            batches.add(merge(lanes, lane -> lane.batches.get(batch)));
        }
        Estimate demandsAndProbes = new Estimate(merge(lanes, lane -> lane.bySource), batches);
        overall = demandsAndProbes.map(this::allTogether);
        bySource = demandsAndProbes.map(this::withProbesWhereNothingIsSent);
    }

    private TripTotals merge(List<TripLane> lanes, Function<TripLane, TripTotals> part) {
        if (lanes.size() == 1) {
            return part.apply(lanes.get(0));
        }
        TripTotals merged = new TripTotals(2 * nodes, quantities);
        for (TripLane lane : lanes) {
            TripTotals totals = part.apply(lane);
            for (int row = 0; row < merged.rows(); row++) {
                merged.add(row, totals, row);
            }
        }
        return merged;
    }

    /** Probes count only where there is nothing else. */
    private TripTotals allTogether(TripTotals totals) {
        TripTotals all = new TripTotals(1, quantities);
        for (int first = 0; first <= nodes && all.sent(0) == 0; first += nodes) {
            for (int row = first; row < first + nodes; row++) {
                all.add(0, totals, row);
            }
        }
        return all;
    }

    private TripTotals withProbesWhereNothingIsSent(TripTotals totals) {
        for (int node = 0; node < nodes; node++) {
            if (totals.sent(node) == 0) {
                totals.add(node, totals, nodes + node);
            }
        }
        return totals;
    }

    /** Returns a row for each node. */
    public Estimate bySource() {
        return bySource;
    }

    /** Returns one row. */
    public Estimate overall() {
        return overall;
    }

    public Optional<PairRows> pairs() {
        return Optional.ofNullable(pairs);
    }

    /** Returns the rows among which the worst pairs are: all if they were kept. */
    public PairRows candidatesForWorst() {
        return pairs != null ? pairs : outliers.rows(quantities);
    }

    public long undeliveredPairs() {
        return outliers.undeliveredCount();
    }

    public double errorBound() {
        return errorBound;
    }

    /** Returns whether walks without a revisit were sampled. */
    public boolean sampledWalks() {
        return sampledWalks;
    }

    /** Returns for how many demands too few of the sampled walks arrived. */
    public long thinlySampled() {
        return thinlySampled;
    }
}
