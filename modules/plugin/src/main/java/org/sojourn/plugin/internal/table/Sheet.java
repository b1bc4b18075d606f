package org.sojourn.plugin.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;

/** A table's cells as editable text. There is always an empty last row to type into. */
final class Sheet extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private final ArrayList<String> titles = new ArrayList<>();
    private final ArrayList<String[]> rows = new ArrayList<>();
    private String name = "";
    private boolean semicolons;

    /** Shows a table, followed by any of these further columns that it lacks. */
    void load(Table table, List<String> further) {
        name = table.name();
        semicolons = table.hasSemicolons();
        titles.clear();
        table.columns().forEach(column -> titles.add(column.title()));
        titles.addAll(further);
        rows.clear();
        for (int row = 0; row < table.rowCount(); row++) {
            String[] cells = emptyRow();
            for (int column = 0; column < table.columns().size(); column++) {
                cells[column] = table.columns().get(column).text(row);
            }
            rows.add(cells);
        }
        fireTableStructureChanged();
    }

    /** Returns the cells as a table, without the columns that are empty. Rows keep their numbers. */
    Table toTable() {
        Table table = new Table(name);
        table.setSemicolons(semicolons);
        rows.forEach(row -> table.addRow());
        for (int place = 0; place < titles.size(); place++) {
            int index = place;
            if (rows.stream().anyMatch(row -> !row[index].isEmpty())) {
                String title = titles.get(place);
                Column column = table.column(table.find(title) == null ? title : title + " " + place, title);
                IntStream.range(0, rows.size()).forEach(row -> set(column, row, rows.get(row)[index]));
            }
        }
        return table;
    }

    /** A text that is exactly how a number is shown goes back as that number, whatever the file's decimal mark. */
    private static void set(Column column, int row, String text) {
        boolean plain = !text.isEmpty() && text.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.');
        boolean number = plain && text.indexOf('.') == text.lastIndexOf('.') && !text.equals(".");
        if (number && Column.plain(Double.parseDouble(text)).equals(text)) {
            column.set(row, Double.parseDouble(text));
        } else {
            column.set(row, text);
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void remove(int[] unwanted) {
        BitSet gone = new BitSet();
        Arrays.stream(unwanted).forEach(gone::set);
        List<String[]> kept = IntStream.range(0, rows.size())
                .filter(row -> !gone.get(row))
                .mapToObj(rows::get)
                .collect(Collectors.toList());
        rows.clear();
        rows.addAll(kept);
        fireTableDataChanged();
    }

    private String[] emptyRow() {
        String[] cells = new String[titles.size()];
        Arrays.fill(cells, "");
        return cells;
    }

    @Override
    public int getRowCount() {
        return rows.size() + 1;
    }

    /** The first column numbers the rows, as messages do. */
    @Override
    public int getColumnCount() {
        return titles.size() + 1;
    }

    @Override
    public String getColumnName(int column) {
        return column == 0 ? "#" : titles.get(column - 1);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return column > 0;
    }

    @Override
    public Object getValueAt(int row, int column) {
        if (row == rows.size()) {
            return column == 0 ? "+" : "";
        }
        return column == 0 ? Integer.toString(row + 1) : rows.get(row)[column - 1];
    }

    @Override
    public void setValueAt(@Nullable Object value, int row, int column) {
        String text = value == null ? "" : value.toString().strip();
        if (text.equals(getValueAt(row, column))) {
            return;
        }
        if (row == rows.size()) {
            rows.add(emptyRow());
            fireTableRowsInserted(rows.size(), rows.size());
        }
        rows.get(row)[column - 1] = text;
        if (Arrays.stream(rows.get(row)).allMatch(String::isEmpty)) {
            rows.remove(row);
            fireTableRowsDeleted(row, row);
        } else {
            fireTableRowsUpdated(row, row);
        }
    }
}
