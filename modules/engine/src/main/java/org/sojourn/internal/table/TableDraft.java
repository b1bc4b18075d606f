package org.sojourn.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.sojourn.model.Network;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Status;

/**
 * A result table being filled. Columns are functions of the row, over data that no longer changes. They give times in
 * milliseconds, infinity for what is infinite and NaN for what is undefined. A column replaces one of the same name.
 */
public final class TableDraft {
    private static final String STATUS = "status";

    private final int rows;
    private final ResultTimeUnit timeUnit;
    private final Map<String, ResultColumn> columns = new LinkedHashMap<>();

    public TableDraft(int rows, Settings settings) {
        this(rows, settings.get(Setting.TIME_UNIT));
    }

    private TableDraft(int rows, ResultTimeUnit timeUnit) {
        this.rows = rows;
        this.timeUnit = timeUnit;
    }

    public int rows() {
        return rows;
    }

    public TableDraft put(Figure figure, IntToDoubleFunction values) {
        columns.put(figure.name(), new NumberColumn(figure, values, timeUnit, rows));
        return this;
    }

    public TableDraft put(Figure figure, double[] values) {
        return put(figure, row -> values[row]);
    }

    /** Puts the same value in every row, as for the summary. */
    public TableDraft put(Figure figure, double value) {
        return put(figure, row -> value);
    }

    public TableDraft putText(String name, IntFunction<String> cells) {
        columns.put(name, new TextColumn(name, cells, rows));
        return this;
    }

    /** Puts the {@code source} and {@code target} columns, from the numbers of nodes. */
    public TableDraft putEnds(Network network, IntUnaryOperator source, IntUnaryOperator target) {
        return putText("source", row -> network.nodeId(source.applyAsInt(row)))
                .putText("target", row -> network.nodeId(target.applyAsInt(row)));
    }

    public TableDraft putStatus(IntFunction<Status> cells) {
        columns.put(STATUS, new TextColumn(STATUS, cells, rows));
        return this;
    }

    public boolean has(Figure figure) {
        return columns.containsKey(figure.name());
    }

    /** Returns a column as it was put. */
    public IntToDoubleFunction get(Figure figure) {
        return ((NumberColumn) column(figure.name())).raw();
    }

    public Status status(int row) {
        return (Status) ((TextColumn) column(STATUS)).cell(row);
    }

    private ResultColumn column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    /** Returns these rows of the columns put so far. */
    public TableDraft select(int[] chosen) {
        TableDraft selection = new TableDraft(chosen.length, timeUnit);
        columns.forEach((name, column) -> selection.columns.put(
                name,
                column instanceof NumberColumn
                        ? ((NumberColumn) column).select(chosen)
                        : ((TextColumn) column).select(chosen)));
        return selection;
    }

    public ResultTable build() {
        List<ResultColumn> built = List.copyOf(columns.values());
        Map<String, ResultColumn> byName = Map.copyOf(columns);
        int count = rows;
        return new ResultTable() {
            @Override
            public int rowCount() {
                return count;
            }

            @Override
            public List<ResultColumn> columns() {
                return built;
            }

            @Override
            public Optional<ResultColumn> find(String name) {
                return Optional.ofNullable(byName.get(name));
            }
        };
    }
}
