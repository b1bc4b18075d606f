package org.sojourn.plugin.internal.panel;

import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.KeyboardFocusManager;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.table.Listing;

/** A sortable table of a listing. The chosen row stays chosen while the figures change. */
final class ListingTable {
    /** Stands for no row. */
    static final int NONE = -1;

    private static final int PADDING = 10;
    private static final int MEASURED_ROWS = 30;
    private static final int LEAST_NAME_WIDTH = 150;

    private final ListingModel model = new ListingModel();
    private final JTable table = new JTable(model);
    private final JScrollPane pane = new JScrollPane(table);
    private int chosen = NONE;
    private boolean updating;

    /** Tells {@code choose} the row of the underlying table that the user picks, or {@link #NONE}. */
    ListingTable(String key, IntConsumer choose) {
        Part.TEXTS.describe(key, table).getAccessibleContext().setAccessibleName(Part.TEXTS.get(key));
        table.setFont(Controls.smallFont());
        table.getTableHeader().setFont(Controls.smallFont());
        table.getTableHeader().setReorderingAllowed(false);
        table.getTableHeader().setToolTipText(Part.TEXTS.get("sort.tip"));
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 5);
        table.setAutoCreateRowSorter(true);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setFillsViewportHeight(true);
        table.setShowGrid(false);
        // Tab leaves the table, since rows and not cells are what is chosen.
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        table.setDefaultRenderer(String.class, new Cell());
        table.setDefaultRenderer(Double.class, new Cell());
        table.getSelectionModel().addListSelectionListener(event -> {
            int row = table.getSelectedRow() < 0
                    ? NONE
                    : model.listing().row(table.convertRowIndexToModel(table.getSelectedRow()));
            if (!updating && row != chosen) {
                chosen = row;
                choose.accept(row);
            }
        });
        onKey(KeyEvent.VK_ESCAPE, table::clearSelection);
        onKey(KeyEvent.VK_SPACE, this::sortByFocusedColumn);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                fitColumns();
            }
        });
    }

    JComponent component() {
        return pane;
    }

    private void onKey(int key, Runnable action) {
        table.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_FOCUSED);
    }

    private void sortByFocusedColumn() {
        int column = table.getColumnModel().getSelectionModel().getLeadSelectionIndex();
        if (column >= 0 && column < model.getColumnCount()) {
            table.getRowSorter().toggleSortOrder(column);
        }
    }

    /** Runs an action on Enter and on a double click. */
    void onOpen(Runnable action) {
        onKey(KeyEvent.VK_ENTER, action);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    action.run();
                }
            }
        });
    }

    /** Shows a listing, with one row of its table chosen. */
    void show(Listing listing, IntPredicate isChosen) {
        updating = true;
        if (model.getColumnCount() == 0 || !listing.equals(model.listing())) {
            if (model.show(listing)) {
                fitColumns();
            }
        }
        OptionalInt position = IntStream.range(0, listing.size())
                .filter(listed -> isChosen.test(listing.row(listed)))
                .findFirst();
        chosen = position.isPresent() ? listing.row(position.getAsInt()) : NONE;
        if (position.isPresent()) {
            int row = table.convertRowIndexToView(position.getAsInt());
            table.setRowSelectionInterval(row, row);
        } else {
            table.clearSelection();
        }
        updating = false;
    }

    /** Numbers get the width they need. Names take the rest, so that only whole columns are in view. */
    private void fitColumns() {
        int forNames = pane.getWidth() - pane.getVerticalScrollBar().getPreferredSize().width;
        boolean inView = true;
        for (int column = 1; column < model.getColumnCount(); column++) {
            int width = neededWidth(column);
            table.getColumnModel().getColumn(column).setPreferredWidth(width);
            inView &= column == 1 || forNames - width >= Math.min(LEAST_NAME_WIDTH, neededWidth(0));
            forNames -= inView ? width : 0;
        }
        if (model.getColumnCount() > 0) {
            table.getColumnModel().getColumn(0).setPreferredWidth(Math.max(forNames, LEAST_NAME_WIDTH / 2));
        }
    }

    private int neededWidth(int column) {
        Stream<String> cells = IntStream.range(0, Math.min(MEASURED_ROWS, model.getRowCount()))
                .mapToObj(position -> model.text(position, column));
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        return PADDING
                + Stream.concat(cells, Stream.of(model.getColumnName(column), "00.0 ms"))
                        .mapToInt(metrics::stringWidth)
                        .max()
                        .orElse(0);
    }

    private final class Cell extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1L;

        Cell() {
            Texts.plain(this);
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            int position = table.convertRowIndexToModel(row);
            Listing listing = model.listing();
            Optional<Color> load =
                    column == 0 ? Optional.empty() : Look.loadColor(model.column(column), listing.row(position));
            setBackground(load.map(color -> Theme.blend(table.getBackground(), color, 0.38))
                    .orElse(null));
            setForeground(
                    column == 0 && listing.isBlocked(position)
                            ? Controls.theme().alarm()
                            : null);
            super.getTableCellRendererComponent(owner, model.text(position, column), selected, focused, row, column);
            setHorizontalAlignment(column == 0 ? LEADING : TRAILING);
            setToolTipText(describe(position));
            return this;
        }

        /** The whole row in words. It starts with the column's heading, so a name never passes for HTML. */
        private String describe(int position) {
            String remark = model.listing().remark(position);
            return IntStream.range(0, model.getColumnCount())
                            .mapToObj(column -> (column == 0 ? model.listing().subject() : model.getColumnName(column))
                                    + " " + model.text(position, column))
                            .collect(Collectors.joining(", "))
                    + (remark.isEmpty() ? "" : " (" + remark + ")");
        }
    }
}
