package org.sojourn.plugin.internal.form;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Lays fields out in rows: a label, then up to three controls, with each field's remark below. */
final class Grid {
    private static final int CONTROL_COLUMNS = 3;
    private static final int LABEL_LETTERS = 15;
    private static final int GAP = 6;

    private final JPanel panel = new JPanel(new GridBagLayout());
    private final List<Field> fields = new ArrayList<>();
    private int row;

    Grid() {
        // Struts keep the columns in place as remarks come and go, and alike from one grid to the next.
        int letter = panel.getFontMetrics(new JLabel().getFont()).charWidth('e');
        int[] letters = {LABEL_LETTERS, 34, 14, 13};
        for (int column = 0; column < letters.length; column++) {
            GridBagConstraints place = new GridBagConstraints();
            place.gridx = column;
            place.gridy = Short.MAX_VALUE / 128;
            place.weighty = 1;
            panel.add(Box.createHorizontalStrut(letters[column] * letter), place);
        }
    }

    JPanel panel() {
        return panel;
    }

    List<Field> fields() {
        return fields;
    }

    Grid add(Field field) {
        fields.add(field);
        field.addTo(this);
        place(field.remark(), 1, CONTROL_COLUMNS, 2);
        row++;
        return this;
    }

    /** Adds a heading, with captions over the columns of controls. */
    void heading(String text, String... captions) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        int above = row == 0 ? GAP : 2 * GAP;
        place(heading, 0, captions.length == 0 ? 1 + CONTROL_COLUMNS : 1, above);
        for (int column = 0; column < captions.length; column++) {
            place(new JLabel(captions[column]), column + 1, 1, above);
        }
        row++;
    }

    /** Adds a label and one control to each column. */
    void row(JComponent label, JComponent... controls) {
        place(label, 0, 1, GAP);
        for (int column = 0; column < controls.length; column++) {
            place(controls[column], column + 1, 1, GAP);
        }
        row++;
    }

    /** Adds a label, a control, and another across the remaining columns. */
    void rowWithDetail(JComponent label, JComponent control, JComponent detail) {
        place(detail, 2, CONTROL_COLUMNS - 1, GAP);
        row(label, control);
    }

    /** Adds a control that carries its own label. */
    void wideRow(JComponent control) {
        place(control, 1, CONTROL_COLUMNS, GAP);
        row++;
    }

    private void place(JComponent component, int column, int width, int above) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = column;
        place.gridy = row;
        place.gridwidth = width;
        place.weightx = column == 1 && width == 1 ? 1 : 0;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.anchor = GridBagConstraints.BASELINE_LEADING;
        place.insets = new Insets(above, column == 0 ? 0 : GAP, 0, 0);
        panel.add(component, place);
    }
}
