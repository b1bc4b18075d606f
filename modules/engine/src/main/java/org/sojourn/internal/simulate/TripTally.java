package org.sojourn.internal.simulate;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.sample.Quantiles;
import org.sojourn.internal.sample.Tally;
import org.sojourn.result.Status;

/** The trips of one row of a table: a demand, a node or the network. */
final class TripTally {
    final Tally delay = new Tally();
    final Tally hops = new Tally();
    final Tally lost = new Tally();
    final Tally[] sums;
    private final @Nullable Tally late;
    private final @Nullable Tally withoutRevisit;
    private final @Nullable Quantiles quantiles;
    private boolean anyFree;
    private boolean anyDelivered;
    private boolean metOverload;

    TripTally(Questions questions) {
        sums = Stream.generate(Tally::new).limit(questions.sums.size()).toArray(Tally[]::new);
        late = questions.hasDeadline() ? new Tally() : null;
        withoutRevisit = questions.noRevisit ? new Tally() : null;
        quantiles = questions.levels.length > 0 ? new Quantiles(questions.levels) : null;
    }

    void add(int batch, EndedTrip trip) {
        anyFree |= !trip.startedInTrap;
        anyDelivered |= trip.delivered;
        lost.add(batch, trip.delivered ? 0 : 1);
        if (late != null) {
            late.add(batch, trip.late ? 1 : 0);
        }
        if (withoutRevisit != null) {
            withoutRevisit.add(batch, trip.counted ? 1 : 0);
        }
        if (!trip.counted) {
            return;
        }
        metOverload |= trip.metOverload;
        delay.add(batch, trip.delay);
        hops.add(batch, trip.hops);
        for (int i = 0; i < sums.length; i++) {
            sums[i].add(batch, trip.sums[i]);
        }
        if (quantiles != null) {
            quantiles.add(batch, trip.delay);
        }
    }

    Estimate latency() {
        return unlessOverloaded(delay.mean());
    }

    Estimate jitter() {
        return unlessOverloaded(delay.standardDeviation());
    }

    Estimate percentile(int index) {
        return quantiles == null ? Estimate.NONE : unlessOverloaded(quantiles.get(index));
    }

    Estimate late() {
        return late == null ? Estimate.NONE : late.chance();
    }

    Estimate withoutRevisit() {
        return withoutRevisit == null ? Estimate.NONE : withoutRevisit.chance();
    }

    Status status() {
        if (lost.count() == 0) {
            return Status.IDLE;
        }
        if (!anyFree) {
            return Status.TRAPPED;
        }
        if (!anyDelivered) {
            return Status.UNREACHABLE;
        }
        return metOverload ? Status.OVERLOADED : Status.OK;
    }

    private Estimate unlessOverloaded(Estimate measured) {
        return metOverload ? Estimate.INFINITE : measured;
    }
}
