package org.sojourn.plugin.internal.form;

import java.util.ArrayList;
import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.sojourn.plugin.internal.ui.Texts;

/** A drop-down list whose entries show a text and stand for a value. The empty value means "not set". */
final class Choice {
    private final JComboBox<String> box = plainBox();
    private final List<String> values = new ArrayList<>();

    /** Returns a combo box that never takes the user's names for HTML, nor its width from them. */
    static JComboBox<String> plainBox() {
        JComboBox<String> box = new JComboBox<>();
        if (box.getRenderer() instanceof JComponent) {
            Texts.plain((JComponent) box.getRenderer());
        }
        box.setPrototypeDisplayValue("Mbit/s");
        box.setMaximumRowCount(16);
        return box;
    }

    JComboBox<String> box() {
        return box;
    }

    Choice add(String value, String text) {
        values.add(value);
        // The box finds its selection by the text, so equal texts would stand for the first one's value.
        box.addItem(indexOfText(text) < 0 ? text : text + " [" + value + "]");
        return this;
    }

    private int indexOfText(String text) {
        return ((DefaultComboBoxModel<String>) box.getModel()).getIndexOf(text);
    }

    /** Selects a value. One that is not offered gets an entry, so that its mistake is shown and not dropped. */
    Choice select(String value) {
        if (!values.contains(value)) {
            add(value, value);
        }
        box.setSelectedIndex(values.indexOf(value));
        return this;
    }

    Choice onChange(Runnable action) {
        box.addActionListener(event -> action.run());
        return this;
    }

    String value() {
        return box.getSelectedIndex() < 0 ? "" : values.get(box.getSelectedIndex());
    }

    boolean is(String value) {
        return value().equals(value);
    }
}
