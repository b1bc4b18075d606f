package org.sojourn.internal.pathsum;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Totals of trips, with the independent batches that they are made of where they were sampled. */
public final class Estimate {
    private final TripTotals totals;
    private final List<TripTotals> batches;

    Estimate(TripTotals totals, List<TripTotals> batches) {
        this.totals = totals;
        this.batches = batches;
    }

    public TripTotals totals() {
        return totals;
    }

    /** Returns the batches; none where nothing was sampled. */
    public List<TripTotals> batches() {
        return batches;
    }

    Estimate map(UnaryOperator<TripTotals> change) {
        return new Estimate(change.apply(totals), batches.stream().map(change).collect(Collectors.toList()));
    }
}
