package org.sojourn.plugin.internal.form;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.sojourn.plugin.internal.ui.FieldNames;
import org.sojourn.plugin.internal.ui.Paragraph;

/** A hint or a mistake. It takes no room while it has nothing to say. */
final class Remark extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LETTERS = 61;

    private final Paragraph text = new Paragraph("", LETTERS);

    Remark() {
        super(new BorderLayout());
        add(text);
        setOpaque(false);
        setVisible(false);
    }

    void showHint(String hint) {
        show(text.quiet(), "hint", hint);
    }

    void showMistake(String mistake) {
        show(text.alarming(), "mistake", mistake);
    }

    private void show(Paragraph paragraph, String name, String words) {
        paragraph.setName(name);
        paragraph.setText(FieldNames.inPlaceOfFlags(words));
        setVisible(!words.isEmpty());
    }
}
