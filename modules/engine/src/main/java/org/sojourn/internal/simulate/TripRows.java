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

    TripRows(int count, Questions questions) {
        this.questions = questions;
        rows = new TripTally[count];
        empty = new TripTally(questions);
    }

    void add(int row, int batch, EndedTrip trip) {
        TripTally tally = rows[row];
        if (tally == null) {
            tally = new TripTally(questions);
            rows[row] = tally;
        }
        tally.add(batch, trip);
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
        put(table, Figure.LOSS, trips -> anyCanBeLost ? trips.lost.chance() : trips.lost.mean());
    }

    void putDelay(TableDraft table, Figure latency, Figure jitter) {
        put(table, latency, TripTally::latency);
        put(table, jitter, TripTally::jitter);
    }

    void putFurther(TableDraft table) {
        put(table, Figure.HOPS_SD, trips -> trips.hops.standardDeviation());
        if (questions.noRevisit) {
            put(table, Figure.NO_REVISIT_CHANCE, TripTally::withoutRevisit);
        }
        for (int i = 0; i < questions.sums.size(); i++) {
            int sum = i;
            put(table, Figure.sum(questions.sums.get(i)), trips -> trips.sums[sum].mean());
            put(table, Figure.sumDeviation(questions.sums.get(i)), trips -> trips.sums[sum].standardDeviation());
        }
        for (int i = 0; i < questions.levels.length; i++) {
            int level = i;
            put(table, Figure.percentile(questions.percentiles.get(i)), trips -> trips.percentile(level));
        }
        if (questions.hasDeadline()) {
            put(table, Figure.LATE, TripTally::late);
        }
    }

    private void put(TableDraft table, Figure figure, Function<TripTally, Estimate> cell) {
        MeasuredColumns.put(table, figure, row -> cell.apply(get(row)));
    }
}
