package org.sojourn.internal.simulate;

import java.util.function.IntFunction;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.TableDraft;

/** Writes a measured column with its interval. The result keeps the numbers, and lets the tallies go. */
final class MeasuredColumns {
    private MeasuredColumns() {}

    static void put(TableDraft table, Figure figure, IntFunction<Estimate> cell) {
        double[] values = new double[table.rows()];
        double[] halfWidths = new double[table.rows()];
        for (int row = 0; row < values.length; row++) {
            Estimate estimate = cell.apply(row);
            values[row] = estimate.value();
            halfWidths[row] = Double.isFinite(values[row]) ? estimate.halfWidth() : Double.NaN;
        }
        table.put(figure, values).put(figure.interval(), halfWidths);
    }

    static void putTails(
            TableDraft table, Questions questions, IntFunction<DelayTally> delays, IntFunction<Estimate> loss) {
        for (int i = 0; i < questions.levels.length; i++) {
            int level = i;
            put(
                    table,
                    Figure.percentile(questions.percentiles.get(i)),
                    row -> delays.apply(row).percentile(level));
        }
        if (questions.hasDeadline()) {
            put(table, Figure.LATE, row -> delays.apply(row).late(loss.apply(row)));
        }
    }
}
