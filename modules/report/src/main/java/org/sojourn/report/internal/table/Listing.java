package org.sojourn.report.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Status;

/** The rows of a result table that deserve a look, in order, with their names and a choice of columns. */
public final class Listing {
    private final String subject;
    private final ResultTable table;
    private final int[] rows;
    private final String[] names;
    private final IntPredicate blocked;
    private final List<ResultColumn> columns = new ArrayList<>();
    private int total;

    /**
     * Starts a listing with no columns.
     *
     * @param subject the heading over the names, such as "Link"
     * @param names names a row of the table
     */
    public Listing(String subject, ResultTable table, int[] rows, IntFunction<String> names) {
        this.subject = subject;
        this.table = table;
        this.rows = rows.clone();
        this.names = Arrays.stream(rows).mapToObj(names).toArray(String[]::new);
        this.blocked = Cells.isBlocked(table);
        this.total = table.rowCount();
    }

    /** Says that the table itself holds only the worst of this many rows. */
    Listing outOf(int count) {
        total = count;
        return this;
    }

    /** Adds those of the named columns that have a number in some listed row. */
    public Listing with(List<String> columnNames) {
        columnNames.forEach(name -> table.find(name).ifPresent(this::with));
        return this;
    }

    /** Adds a column of the table under a shorter heading. */
    public Listing with(String columnName, String heading) {
        table.find(columnName).ifPresent(column -> with(DerivedColumn.headed(heading, column)));
        return this;
    }

    /** Adds a column that has the table's rows, unless it says nothing about the listed ones. */
    public Listing with(ResultColumn column) {
        boolean telling = column.measure() == Measure.TEXT
                || Arrays.stream(rows).mapToDouble(column::number).anyMatch(value -> Math.abs(value) > 0);
        if (telling) {
            columns.add(column);
        }
        return this;
    }

    public String subject() {
        return subject;
    }

    public int size() {
        return rows.length;
    }

    /** Returns the number of rows that the listing was chosen from. */
    public int total() {
        return total;
    }

    /** Returns the table's row at a position of the listing. */
    public int row(int position) {
        return rows[position];
    }

    public String name(int position) {
        return names[position];
    }

    /** Returns why values are missing at a position; empty if nothing is amiss. */
    public String remark(int position) {
        return table.find("status")
                .map(status -> status.text(rows[position]))
                .filter(status -> !status.equals(Status.OK.toString()))
                .orElse("");
    }

    /** Returns whether the packets at a position never arrive, or take for ever. */
    public boolean isBlocked(int position) {
        return blocked.test(rows[position]);
    }

    public List<ResultColumn> columns() {
        return Collections.unmodifiableList(columns);
    }
}
