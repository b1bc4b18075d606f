package org.sojourn.internal.pathsum;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.norevisit.NoRevisit;
import org.sojourn.internal.norevisit.SimplePaths;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.model.Progress;

/**
 * Sums the trips of one lane's flows by source. A node's row holds its demands, and the row one network further on
 * holds its probes, each with weight 1.
 */
final class TripLane implements Consumer<Flow> {
    /** An interval from fewer effective walks than this is not to be trusted. */
    private static final double ENOUGH_WALKS = 30;

    final TripTotals bySource;
    final List<TripTotals> batches;
    final Outliers outliers;
    double errorBound;
    boolean sampledWalks;
    long thinlySampled;

    private final Delays delays;
    private final Function<Flow, List<Additive>> quantities;
    private final @Nullable NoRevisit noRevisit;
    private final @Nullable PairRows pairs;
    private final Progress progress;
    private final SweptSums swept = new SweptSums();
    private final Outcome outcome;
    private final int nodes;

    TripLane(Delays delays, @Nullable NoRevisit noRevisit, @Nullable PairRows pairs, Progress progress) {
        this.delays = delays;
        this.noRevisit = noRevisit;
        this.pairs = pairs;
        this.progress = progress;
        quantities = delays.perFlow();
        nodes = delays.state().topology().nodes();
        outcome = new Outcome(delays.reported());
        outliers = new Outliers(pairs == null ? ResultDraft.WORST_OF_A_KIND : 1);
        bySource = new TripTotals(2 * nodes, delays.reported());
        batches = Stream.generate(() -> new TripTotals(2 * nodes, delays.reported()))
                .limit(noRevisit == null ? 0 : SimplePaths.BATCHES)
                .collect(Collectors.toList());
    }

    @Override
    public void accept(Flow flow) {
        ChainSolver solver = flow.solver(delays.state().survival(), progress);
        if (noRevisit == null) {
            PathSums sums = new PathSums(solver, delays, quantities.apply(flow), swept);
            if (pairs == null && solver.losesNothing() && !delays.hasOverload()) {
                addSafeTrips(flow.senders(), solver, sums);
            } else {
                addTrips(flow.senders(), solver, sums);
            }
        } else {
            Delivery delivery = new Delivery(solver);
            noRevisit.expand(flow, progress, paths -> addSimplePaths(paths, solver, delivery));
        }
        errorBound = Math.max(errorBound, solver.errorBound());
    }

    private void addTrips(Senders senders, ChainSolver solver, PathSums sums) {
        for (int sender = 0; sender < senders.count(); sender++) {
            addTrip(senders, sender, solver, sums);
        }
    }

    private void addTrip(Senders senders, int sender, ChainSolver solver, PathSums sums) {
        int state = solver.chain().entry(sender);
        outcome.setFate(solver, sums.delivery(), state);
        outcome.setSums(sums, state);
        record(senders, sender);
    }

    /** Where nothing can go wrong, only probes and the slowest pairs need a whole outcome. */
    private void addSafeTrips(Senders senders, ChainSolver solver, PathSums sums) {
        Chain chain = solver.chain();
        double[] latency = sums.mean[Delays.DELAY];
        boolean ranks = senders.destination() != Senders.NO_DESTINATION;
        for (int sender = 0, count = senders.count(); sender < count; sender++) {
            int state = chain.entry(sender);
            double rate = senders.rate(sender);
            if (rate > 0 && !(ranks && outliers.isSlow(latency[state]))) {
                bySource.addSafe(senders.source(sender), rate, sums.mean, sums.variance, state);
            } else {
                addTrip(senders, sender, solver, sums);
            }
        }
    }

    private void addSimplePaths(SimplePaths paths, ChainSolver allWalks, Delivery delivery) {
        Flow flow = paths.flow();
        Senders senders = flow.senders();
        PathSums sums =
                new PathSums(flow.solver(delays.state().survival(), progress), delays, quantities.apply(flow), swept);
        sampledWalks |= paths.isSampled();
        for (int sender = 0; sender < senders.count(); sender++) {
            outcome.setFate(allWalks, delivery, allWalks.chain().entry(paths.firstSender() + sender));
            outcome.setSums(sums, flow.chain().entry(sender));
            record(senders, sender);
            thinlySampled += outcome.delivered > 0 && paths.effectiveWalks() < ENOUGH_WALKS ? 1 : 0;
            for (int batch = 0; batch < batches.size(); batch++) {
                outcome.setSums(sums, paths.batchEntry(sender, batch));
                addBySource(batches.get(batch), senders, sender);
                if (pairs != null) {
                    pairs.trips().batches().get(batch).add(senders.row(sender), 1, outcome);
                }
            }
        }
    }

    private void record(Senders senders, int sender) {
        addBySource(bySource, senders, sender);
        if (senders.destination() != Senders.NO_DESTINATION) {
            outliers.add(senders, sender, outcome);
        }
        if (pairs != null) {
            pairs.set(senders.row(sender), senders, sender, outcome);
        }
    }

    private void addBySource(TripTotals totals, Senders senders, int sender) {
        double rate = senders.rate(sender);
        totals.add(senders.source(sender) + (rate > 0 ? 0 : nodes), rate > 0 ? rate : 1, outcome);
    }
}
