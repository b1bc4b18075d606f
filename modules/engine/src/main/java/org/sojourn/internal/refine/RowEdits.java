package org.sojourn.internal.refine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** The delay columns of one table, copied so that rows can be corrected. Empty cells stay empty. */
final class RowEdits {
    final double[] latency;
    final double[] jitter;

    private final double[] levels;
    private final double[][] percentiles;
    private final double[] late;
    private final double deadline;
    private final IntToDoubleFunction loss;

    /** Puts the copies in the table, in place of its columns. */
    RowEdits(TableDraft table, Settings settings, Figure ofLatency, Figure ofJitter) {
        latency = copy(table, ofLatency);
        jitter = copy(table, ofJitter);
        boolean ofTrips = ofLatency.equals(Figure.LATENCY);
        levels = settings.get(Setting.PERCENTILES).stream()
                .mapToDouble(level -> level)
                .sorted()
                .filter(level -> ofTrips && table.has(Figure.percentile(level)))
                .toArray();
        percentiles = Arrays.stream(levels)
                .mapToObj(level -> copy(table, Figure.percentile(level)))
                .toArray(double[][]::new);
        late = ofTrips && table.has(Figure.LATE) ? copy(table, Figure.LATE) : new double[0];
        deadline = settings.find(Setting.DEADLINE).orElse(Double.NaN);
        loss = table.get(Figure.LOSS);
    }

    static double[] copy(TableDraft table, Figure figure) {
        double[] values =
                IntStream.range(0, table.rows()).mapToDouble(table.get(figure)).toArray();
        table.put(figure, values);
        return values;
    }

    boolean hasTails() {
        return levels.length > 0 || late.length > 0;
    }

    double deliveredShare(int row) {
        return 1 - loss.applyAsDouble(row);
    }

    void moveMoments(int row, Mixture plain, Mixture refined) {
        if (plain.isEmpty() || !Double.isFinite(latency[row])) {
            return;
        }
        // A sample of routes may be slower than all of them are. The ratio then keeps the difference from overshooting.
        latency[row] = moved(latency[row], plain.mean(), refined.mean());
        jitter[row] = Math.sqrt(moved(jitter[row] * jitter[row], plain.variance(), refined.variance()));
    }

    private static double moved(double exact, double from, double to) {
        return to < from && exact < from ? exact * to / from : exact + (to - from);
    }

    void moveTails(int row, Mixture plain, Mixture refined) {
        if (plain.isEmpty() || !Double.isFinite(latency[row])) {
            return;
        }
        for (int i = 0; i < levels.length; i++) {
            double floor = plain.floor();
            double moved = floor
                    + moved(
                            Math.max(0, percentiles[i][row] - floor),
                            plain.quantile(levels[i] / 100) - floor,
                            refined.quantile(levels[i] / 100) - floor);
            if (percentiles[i][row] > floor) {
                percentiles[i][row] = moved;
            }
            percentiles[i][row] = i > 0 ? Math.max(percentiles[i - 1][row], percentiles[i][row]) : percentiles[i][row];
        }
        if (late.length > 0) {
            moveLate(row, odds(refined.tail(deadline)) / odds(plain.tail(deadline)));
        }
    }

    private void moveLate(int row, double oddsRatio) {
        double lost = loss.applyAsDouble(row);
        double odds = oddsRatio * odds(Math.max(0, late[row] - lost) / (1 - lost));
        if (Double.isFinite(odds)) {
            late[row] = lost + (1 - lost) * odds / (1 + odds);
        }
    }

    private static double odds(double chance) {
        return chance / Math.max(0, 1 - chance);
    }
}
