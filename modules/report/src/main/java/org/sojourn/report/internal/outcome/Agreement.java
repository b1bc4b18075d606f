package org.sojourn.report.internal.outcome;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** One column of a simulation beside the same column from the formulas. */
public final class Agreement {
    private static final double ROUNDING = 1e-9;

    private final ResultColumn formula;
    private final ResultColumn simulated;
    private final ResultColumn interval;
    private final int rowCount;

    private Agreement(ResultColumn formula, ResultColumn simulated, ResultColumn interval, int rowCount) {
        this.formula = formula;
        this.simulated = simulated;
        this.interval = interval;
        this.rowCount = rowCount;
    }

    /** Compares a column; nothing unless both tables have it and the simulation gives its interval. */
    public static Optional<Agreement> of(ResultTable formula, ResultTable simulated, String name) {
        if (formula.rowCount() != simulated.rowCount()) {
            return Optional.empty();
        }
        return formula.find(name)
                .flatMap(expected -> simulated
                        .find(name + "_ci")
                        .map(interval ->
                                new Agreement(expected, simulated.column(name), interval, formula.rowCount())));
    }

    /** Compares every column that has an interval. */
    public static List<Agreement> all(ResultTable formula, ResultTable simulated) {
        return simulated.columns().stream()
                .flatMap(column -> of(formula, simulated, column.name()).stream())
                .collect(Collectors.toList());
    }

    public ResultColumn formula() {
        return formula;
    }

    public ResultColumn simulated() {
        return simulated;
    }

    public ResultColumn interval() {
        return interval;
    }

    /** Returns whether the row has both values and an interval. */
    public boolean isComparable(int row) {
        return !Double.isNaN(formula.number(row) + simulated.number(row) + interval.number(row));
    }

    /** Returns whether the formula lies outside the simulation's 95 % interval. */
    public boolean differs(int row) {
        double slack = interval.number(row) + ROUNDING * Math.max(Math.abs(simulated.number(row)), 1);
        return Math.abs(formula.number(row) - simulated.number(row)) > slack;
    }

    /** Returns by what share of the simulated value the formula is higher. */
    public double difference(int row) {
        return Cells.growth(simulated.number(row), formula.number(row));
    }

    public int comparableCount() {
        return (int) IntStream.range(0, rowCount).filter(this::isComparable).count();
    }

    public int differingCount() {
        return (int) IntStream.range(0, rowCount).filter(this::differs).count();
    }

    /** Returns the rows beyond their intervals and then the others, each by the size of the relative difference. */
    public int[] furthest(int limit) {
        return Cells.largest(rowCount, this::severity, limit);
    }

    private double severity(int row) {
        double size = Math.atan(Math.abs(difference(row)));
        return isComparable(row)
                ? (Double.isNaN(size) ? Math.PI / 2 : size) + (differs(row) ? Math.PI : 0)
                : Double.NaN;
    }
}
