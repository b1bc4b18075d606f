package org.sojourn.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Rows and columns, stored by column. Each row can say where it came from. */
public final class Table {
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Column> byId = new HashMap<>();
    private final IntFunction<String> rowName;
    private String name;
    private int[] lines = new int[0];
    /** The first so many rows stand on one line after another, and need no entry in {@link #lines}. */
    private int rowsInStep;

    private int firstLine;
    private int rows;
    private boolean semicolons;

    /** Makes an empty table, named in messages by its file or its purpose. */
    public Table(String name) {
        this(name, row -> name + " row " + (row + 1));
    }

    Table(String name, IntFunction<String> rowName) {
        this.name = name;
        this.rowName = rowName;
    }

    public String name() {
        return name;
    }

    public int rowCount() {
        return rows;
    }

    /** Adds an empty row and returns its number. */
    public int addRow() {
        return rows++;
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Returns the column of this id, adding it with the id as its title if there is none. */
    public Column column(String id) {
        return column(id, id);
    }

    /** Returns the column of this id, adding it with this title if there is none. */
    public Column column(String id, String title) {
        Column column = byId.get(id);
        if (column == null) {
            column = new Column(id, title);
            add(column);
        }
        return column;
    }

    /** Returns the column of exactly this id, or null. */
    public @Nullable Column find(String id) {
        return byId.get(id);
    }

    private void add(Column column) {
        columns.add(column);
        byId.put(column.id(), column);
    }

    /** Takes a column out of the table. */
    public void remove(Column column) {
        columns.remove(column);
        byId.remove(column.id());
    }

    /** Takes over the name, lines and columns of a table whose rows are this one's first rows, without copying. */
    public void adopt(Table other) {
        name = other.name;
        lines = other.lines;
        rowsInStep = other.rowsInStep;
        firstLine = other.firstLine;
        semicolons = other.semicolons;
        other.columns.forEach(this::add);
    }

    /** Whether the file's cells were separated by semicolons, as where the decimal mark is a comma. */
    public boolean hasSemicolons() {
        return semicolons;
    }

    public void setSemicolons(boolean semicolons) {
        this.semicolons = semicolons;
    }

    /** Records the line of the file on which a row stands, counted from 1. */
    public void setLine(int row, int line) {
        if (row == rowsInStep && (row == 0 || line == firstLine + row)) {
            firstLine = line - row;
            rowsInStep++;
            return;
        }
        if (row >= lines.length) {
            lines = Arrays.copyOf(lines, Column.roomFor(row));
        }
        lines[row] = line;
    }

    /** Names a row for a message: "edges.csv line 7" where the line is known, else as in "edge a→b". */
    public String place(int row) {
        int line = row < lines.length && lines[row] > 0 ? lines[row] : row < rowsInStep ? firstLine + row : 0;
        return line > 0 ? name + " line " + line : rowName.apply(row);
    }
}
