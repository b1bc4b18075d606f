package org.sojourn.internal.simulate;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.sample.Tally;
import org.sojourn.result.Status;

/** The trips of one row of a table: a demand, a node or the network. */
final class TripTally {
    final DelayTally delay;
    final Tally hops = new Tally();
    final Tally lost = new Tally();
    final Tally[] sums;
    private final @Nullable Tally withoutRevisit;
    private long startsInTraps;

    TripTally(Questions questions) {
        delay = new DelayTally(questions);
        sums = Stream.generate(Tally::new).limit(questions.sums.size()).toArray(Tally[]::new);
        withoutRevisit = questions.noRevisit ? new Tally() : null;
    }

    /** Adds what an {@link OpenBatch} does not keep. */
    void addDetails(int batch, EndedTrip trip) {
        startsInTraps += trip.startedInTrap ? 1 : 0;
        if (withoutRevisit != null) {
            withoutRevisit.add(batch, trip.counted ? 1 : 0);
        }
        if (!trip.counted) {
            return;
        }
        if (trip.metOverload) {
            delay.noteOverload();
        }
        delay.addToTails(batch, trip.delay);
        for (int i = 0; i < sums.length; i++) {
            sums[i].add(batch, trip.sums[i]);
        }
    }

    Estimate withoutRevisit() {
        return withoutRevisit == null ? Estimate.NONE : withoutRevisit.chance();
    }

    Status status() {
        if (lost.count() == 0) {
            return Status.IDLE;
        }
        if ((double) startsInTraps == lost.count()) {
            return Status.TRAPPED;
        }
        if (lost.mean().value() == 1) {
            return Status.UNREACHABLE;
        }
        return delay.metOverload() ? Status.OVERLOADED : Status.OK;
    }
}
