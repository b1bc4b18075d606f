package org.sojourn.report.internal.table;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Status;

/** Reads result tables whose columns depend on the tool that ran. */
public final class Cells {
    private static final Pattern PERCENTILE = Pattern.compile("p[0-9][0-9._]*");

    private Cells() {}

    /** Returns a column's numbers, all NaN if the table lacks it. */
    public static IntToDoubleFunction numbers(ResultTable table, String name) {
        return table.find(name)
                .<IntToDoubleFunction>map(column -> column::number)
                .orElse(row -> Double.NaN);
    }

    /** Returns a figure of the whole network; NaN if there is none. */
    public static double summary(Result result, String name) {
        return numbers(result.summary(), name).applyAsDouble(0);
    }

    /** Returns whether the column exists and has a number in some row. */
    public static boolean hasNumbers(ResultTable table, String name) {
        return table.find(name)
                .filter(column ->
                        IntStream.range(0, table.rowCount()).anyMatch(row -> !Double.isNaN(column.number(row))))
                .isPresent();
    }

    /** Returns the number that all rows with one have, but for rounding; nothing if they differ, or none has one. */
    public static OptionalDouble constant(ResultTable table, String name) {
        DoubleSummaryStatistics known = IntStream.range(0, table.rowCount())
                .mapToDouble(numbers(table, name))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        boolean alike = known.getCount() > 0 && known.getMax() - known.getMin() <= 1e-9 * Math.abs(known.getMax());
        return alike ? OptionalDouble.of(known.getMax()) : OptionalDouble.empty();
    }

    /** Returns a test for the rows that have a status. */
    public static IntPredicate is(ResultTable table, Status status) {
        return table.find("status")
                .<IntPredicate>map(column -> row -> column.text(row).equals(status.toString()))
                .orElse(row -> false);
    }

    /** Returns a test for the rows whose packets never arrive, or take for ever. */
    public static IntPredicate isBlocked(ResultTable table) {
        return is(table, Status.OVERLOADED).or(isCutOff(table));
    }

    /** Returns a test for the rows whose packets never arrive. */
    public static IntPredicate isCutOff(ResultTable table) {
        return is(table, Status.UNREACHABLE).or(is(table, Status.TRAPPED));
    }

    /** Returns the rows that have a status. */
    public static int[] rows(ResultTable table, Status status) {
        return IntStream.range(0, table.rowCount()).filter(is(table, status)).toArray();
    }

    /** Returns the names of the percentile columns. */
    public static List<String> percentiles(ResultTable table) {
        return table.columns().stream()
                .map(ResultColumn::name)
                .filter(name -> PERCENTILE.matcher(name).matches())
                .collect(Collectors.toList());
    }

    /** Returns a column's title without its unit. */
    public static String heading(ResultColumn column) {
        String unit = " (" + column.unit() + ")";
        String title = column.title();
        return title.endsWith(unit) ? title.substring(0, title.length() - unit.length()) : title;
    }

    /** Returns the share by which a value grew; NaN if it grew from nothing. */
    public static double growth(double from, double to) {
        if (from == to) {
            return 0;
        }
        return from == 0 ? Double.NaN : (to - from) / from;
    }

    /** Returns the rows with the largest keys, largest first. Ties keep their order, and NaN is left out. */
    public static int[] largest(int rowCount, IntToDoubleFunction key, int limit) {
        Comparator<Integer> ascending =
                Comparator.<Integer>comparingDouble(key::applyAsDouble).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(ascending);
        double least = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rowCount; row++) {
            if (key.applyAsDouble(row) > least) {
                kept.add(row);
                if (kept.size() > limit) {
                    least = key.applyAsDouble(kept.remove());
                }
            }
        }
        return kept.stream().sorted(ascending.reversed()).mapToInt(row -> row).toArray();
    }
}
