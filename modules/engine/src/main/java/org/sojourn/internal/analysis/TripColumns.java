package org.sojourn.internal.analysis;

import java.util.List;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Estimate;
import org.sojourn.internal.pathsum.TripTotals;
import org.sojourn.internal.sample.Intervals;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Puts the figures of trips in a table, each with its interval where trips were sampled. */
final class TripColumns {
    private final TableDraft table;
    private final TripTotals totals;
    private final List<TripTotals> batches;
    private final Intervals intervals;

    TripColumns(TableDraft table, Estimate estimate, boolean sampled) {
        this.table = table;
        totals = estimate.totals();
        batches = sampled ? estimate.batches() : List.of();
        intervals = new Intervals(batches.size());
    }

    /** Puts the columns that every table of trips has, but for the status. */
    TripColumns putUsual() {
        putMoments(Delays.DELAY, Figure.LATENCY, Figure.JITTER);
        put(Figure.HOPS, (trips, row) -> trips.mean(Delays.HOPS, row), TripTotals::counted);
        put(Figure.LOSS, TripTotals::loss, TripTotals::sent);
        return this;
    }

    void putFurther(Settings settings) {
        put(Figure.HOPS_SD, (trips, row) -> trips.deviation(Delays.HOPS, row), TripTotals::counted);
        if (settings.get(Setting.NO_REVISIT)) {
            put(Figure.NO_REVISIT_CHANCE, (trips, row) -> trips.counted(row) / trips.sent(row), TripTotals::sent);
        }
        int quantity = Delays.FIRST_SUM;
        for (String column : settings.get(Setting.SUMS)) {
            putMoments(quantity++, Figure.sum(column), Figure.sumDeviation(column));
        }
    }

    void putMoments(int quantity, Figure mean, Figure deviation) {
        put(mean, (trips, row) -> trips.mean(quantity, row), TripTotals::counted);
        put(deviation, (trips, row) -> trips.deviation(quantity, row), TripTotals::counted);
    }

    void put(Figure figure, Cell value, Cell weight) {
        table.put(figure, row -> value.of(totals, row));
        if (!batches.isEmpty()) {
            table.put(
                    figure.interval(),
                    row -> intervals.halfWidth(
                            value.of(totals, row),
                            batch -> value.of(batches.get(batch), row),
                            batch -> weight.of(batches.get(batch), row)));
        }
    }

    /** Reads one number from a row of totals. */
    interface Cell {
        double of(TripTotals trips, int row);
    }
}
