package org.sojourn.internal.simulate;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.TableDraft;

/** The trips of each row of a table, and their columns. */
final class TripRows {
    private final Questions questions;
    private final @Nullable TripTally[] rows;
    private final TripTally empty;
    private final OpenBatch open;
    private final boolean asksForDetails;

    TripRows(int count, Questions questions) {
        this.questions = questions;
        rows = new TripTally[count];
        empty = new TripTally(questions);
        open = new OpenBatch(count);
        asksForDetails = questions.levels.length > 0
                || questions.hasDeadline()
                || questions.noRevisit
                || !questions.sums.isEmpty();
    }

    void add(int row, int batch, EndedTrip trip) {
        open.add(row, trip);
        if (asksForDetails || trip.metOverload || trip.startedInTrap) {
            make(row).addDetails(batch, trip);
        }
    }

    void endBatch(int batch) {
        open.close(batch, this::make);
    }

    private TripTally make(int row) {
        TripTally tally = rows[row];
        if (tally == null) {
            tally = new TripTally(questions);
            rows[row] = tally;
        }
        return tally;
    }

    int count() {
        return rows.length;
    }

    TripTally get(int row) {
        TripTally tally = rows[row];
        return tally == null ? empty : tally;
    }

    void putUsual(TableDraft table, boolean anyCanBeLost) {
        putDelay(table, Figure.LATENCY, Figure.JITTER);
        put(table, Figure.HOPS, trips -> trips.hops.mean());
        put(table, Figure.LOSS, trips -> loss(trips, anyCanBeLost));
    }

    void putDelay(TableDraft table, Figure latency, Figure jitter) {
        put(table, latency, trips -> trips.delay.latency());
        put(table, jitter, trips -> trips.delay.jitter());
    }

    void putFurther(TableDraft table, boolean anyCanBeLost) {
        put(table, Figure.HOPS_SD, trips -> trips.hops.standardDeviation());
        if (questions.noRevisit) {
            put(table, Figure.NO_REVISIT_CHANCE, TripTally::withoutRevisit);
        }
        for (int i = 0; i < questions.sums.size(); i++) {
            int sum = i;
            put(table, Figure.sum(questions.sums.get(i)), trips -> trips.sums[sum].mean());
            put(table, Figure.sumDeviation(questions.sums.get(i)), trips -> trips.sums[sum].standardDeviation());
        }
        MeasuredColumns.putTails(table, questions, row -> get(row).delay, row -> loss(get(row), anyCanBeLost));
    }

    private static Estimate loss(TripTally trips, boolean anyCanBeLost) {
        return anyCanBeLost ? trips.lost.chance() : trips.lost.mean();
    }

    private void put(TableDraft table, Figure figure, Function<TripTally, Estimate> cell) {
        MeasuredColumns.put(table, figure, row -> cell.apply(get(row)));
    }
}
