package org.sojourn.plugin.internal.table;

import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.plugin.internal.ui.Texts;

/** Shows a sheet, with each node's label beside its id. The rows keep their order, and can be narrowed by a text. */
@SuppressWarnings("serial") // Never serialised.
final class SheetView extends JTable {
    private static final List<Key> NODE_COLUMNS = List.of(Key.SOURCE, Key.TARGET, Key.NODE, Key.NEXT);
    private static final int VISIBLE_ROWS = 14;

    private final Sheet sheet;
    private final GraphTables graph;
    private final TableRowSorter<Sheet> filter;
    private boolean[] namesNodes = new boolean[0];

    SheetView(Sheet sheet, GraphTables graph) {
        this.sheet = sheet;
        this.graph = graph;
        setModel(sheet);
        filter = new TableRowSorter<>(sheet) {
            @Override
            public boolean isSortable(int column) {
                return false;
            }
        };
        setRowSorter(filter);
        putClientProperty("terminateEditOnFocusLost", true);
        setSurrendersFocusOnKeystroke(true);
        setShowGrid(true);
        setFillsViewportHeight(true);
        setPreferredScrollableViewportSize(new Dimension(1, VISIBLE_ROWS * getRowHeight()));
        getTableHeader().setReorderingAllowed(false);
        TableCellRenderer header = getTableHeader().getDefaultRenderer();
        Texts.plain((JComponent) header.getTableCellRendererComponent(this, "", false, false, -1, 0));
        DefaultTableCellRenderer plain = Texts.plain(new DefaultTableCellRenderer());
        setDefaultRenderer(
                Object.class,
                (table, value, selected, focused, row, column) -> plain.getTableCellRendererComponent(
                        table, shown(value, column), selected, focused, row, column));
    }

    /** Shows a table, followed by further empty columns. */
    void load(Table table, List<String> further) {
        stopEditing();
        sheet.load(table, further);
        namesNodes = new boolean[sheet.getColumnCount()];
        for (int column = 1; column < namesNodes.length; column++) {
            Table alone = new Table("");
            alone.column(sheet.getColumnName(column));
            namesNodes[column] = NODE_COLUMNS.stream().anyMatch(key -> key.find(alone) != null);
        }
        TableColumn numbers = getColumnModel().getColumn(0);
        numbers.setMaxWidth(getFontMetrics(getFont()).stringWidth("0000000"));
    }

    private String shown(Object value, int column) {
        String text = String.valueOf(value);
        int node = column < namesNodes.length && namesNodes[column] ? graph.findNode(text) : -1;
        String label = node < 0 ? null : graph.label(node);
        return label == null || label.equals(text) ? text : text + " (" + label + ")";
    }

    /** Hides the rows in which a text does not occur, apart from the one for typing into. */
    void showOnly(String text) {
        stopEditing();
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        filter.setRowFilter(new RowFilter<Sheet, Integer>() {
            @Override
            public boolean include(Entry<? extends Sheet, ? extends Integer> row) {
                return row.getIdentifier() == sheet.getRowCount() - 1
                        || IntStream.range(0, row.getValueCount())
                                .mapToObj(column -> shown(row.getValue(column), column))
                                .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(wanted));
            }
        });
    }

    void removeSelected() {
        stopEditing();
        sheet.remove(Arrays.stream(getSelectedRows())
                .map(this::convertRowIndexToModel)
                .toArray());
    }

    void stopEditing() {
        if (isEditing()) {
            getCellEditor().stopCellEditing();
        }
    }
}
