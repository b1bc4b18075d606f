package org.sojourn.plugin.internal.probe;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.sojourn.plugin.internal.ui.Texts;

/** The few labelled controls of a layout or a filter, one under the other. */
public final class Rows extends JPanel {
    private static final int FIELD_LETTERS = 8;

    private final Texts texts;
    private int row;

    public Rows(Texts texts) {
        super(new GridBagLayout());
        this.texts = texts;
        setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
    }

    /** Returns a field that hands over its text on Enter, or when it is left. */
    public static JTextField field(String initial, Consumer<String> onChange) {
        JTextField field = new JTextField(initial, FIELD_LETTERS);
        field.addActionListener(event -> onChange.accept(field.getText().strip()));
        field.addFocusListener(new FocusAdapter() {
            private String onEntering = initial;

            @Override
            public void focusGained(FocusEvent event) {
                onEntering = field.getText();
            }

            @Override
            public void focusLost(FocusEvent event) {
                if (!field.getText().equals(onEntering)) {
                    field.postActionEvent();
                }
            }
        });
        return field;
    }

    public Rows labelled(String key, JComponent control) {
        add(texts.label(key, control), cell(0, 1));
        add(control, cell(1, 1));
        row++;
        return this;
    }

    public Rows wide(JComponent control) {
        add(control, cell(0, 2));
        row++;
        return this;
    }

    /** Adds the choice between trips to a node and trips from it. */
    public Rows direction(boolean outbound, Consumer<Boolean> onChoice) {
        JCheckBox box = Probe.TEXTS.named("outbound", new JCheckBox("", outbound));
        box.addActionListener(event -> onChoice.accept(box.isSelected()));
        return wide(box);
    }

    private GridBagConstraints cell(int column, int width) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.gridwidth = width;
        cell.weightx = column + width - 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(2, 3, 2, 3);
        return cell;
    }
}
