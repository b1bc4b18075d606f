package org.sojourn.plugin.internal.panel;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;

/** A listing as a table model: names first, then numbers, which sort as numbers. */
final class ListingModel extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private transient @Nullable Listing listing;

    /** Returns whether the columns changed, which resets their widths and the order. */
    boolean show(Listing next) {
        List<String> before = headings();
        listing = next;
        boolean reshaped = !before.equals(headings());
        if (reshaped) {
            fireTableStructureChanged();
        } else {
            fireTableDataChanged();
        }
        return reshaped;
    }

    Listing listing() {
        return Objects.requireNonNull(listing);
    }

    private List<String> headings() {
        return listing == null
                ? List.of()
                : Stream.concat(
                                Stream.of(
                                        listing.size() < listing.total()
                                                ? Part.TEXTS.get("worst", listing.subject(), listing.size())
                                                : listing.subject()),
                                listing.columns().stream().map(Cells::heading))
                        .collect(Collectors.toList());
    }

    /** Returns a cell as it is shown. */
    String text(int position, int column) {
        return column == 0
                ? listing().name(position)
                : Figures.cell(column(column), listing().row(position));
    }

    ResultColumn column(int column) {
        return listing().columns().get(column - 1);
    }

    @Override
    public int getRowCount() {
        return listing == null ? 0 : listing.size();
    }

    @Override
    public int getColumnCount() {
        return listing == null ? 0 : listing.columns().size() + 1;
    }

    @Override
    public String getColumnName(int column) {
        return headings().get(column);
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == 0 || column(column).measure() == Measure.TEXT ? String.class : Double.class;
    }

    /** A value that overload left empty sorts as the worst, and any other empty one as the least. */
    @Override
    public Object getValueAt(int position, int column) {
        if (getColumnClass(column) == String.class) {
            return text(position, column);
        }
        double value = column(column).number(listing().row(position));
        if (Double.isNaN(value)) {
            return listing().isBlocked(position) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return value;
    }
}
