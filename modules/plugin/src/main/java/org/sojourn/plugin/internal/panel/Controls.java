package org.sojourn.plugin.internal.panel;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.ActionListener;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.UIManager;
import org.sojourn.plugin.internal.menu.ToolActions;
import org.sojourn.report.internal.draw.Theme;

/** Small controls, in Gephi's present theme, that fit a narrow window. */
final class Controls {
    private Controls() {}

    static Theme theme() {
        return new Theme(UIManager.getColor("Panel.background"), UIManager.getColor("Label.foreground"));
    }

    /** Returns the font of drawings: a little smaller than that of labels. */
    static Font smallFont() {
        Font font = UIManager.getFont("Label.font");
        return font.deriveFont(Font.PLAIN, (float) Math.max(11, Math.rint(0.82 * font.getSize())));
    }

    static <B extends AbstractButton> B compact(B button) {
        button.setFont(smallFont());
        button.setMargin(new Insets(2, 3, 2, 3));
        button.putClientProperty("JComponent.minimumWidth", 0);
        return button;
    }

    /** Tints a part of a control, where the look and feel is FlatLaf, whose own marks of selection are faint. */
    static void accent(JComponent control, String part, double strength) {
        Theme theme = theme();
        control.putClientProperty("FlatLaf.style", Map.of(part, Theme.blend(theme.paper(), theme.series(0), strength)));
    }

    static <B extends JToggleButton> B toggle(B button) {
        accent(button, "selectedBackground", 0.35);
        return compact(button);
    }

    static JButton button(String key, ActionListener action) {
        JButton button = compact(Part.TEXTS.named(key, new JButton()));
        button.addActionListener(action);
        return button;
    }

    /** Returns a button that opens the analysis dialog. */
    static JButton analyze(String key) {
        return button(key, ToolActions.analyze());
    }

    /** Puts controls side by side, sharing out the width in proportion to what each needs. */
    static JPanel row(JComponent... controls) {
        JPanel row = new JPanel(new GridBagLayout());
        for (JComponent control : controls) {
            GridBagConstraints place = new GridBagConstraints();
            place.fill = GridBagConstraints.BOTH;
            place.weightx = control.getPreferredSize().width;
            place.insets = new Insets(0, row.getComponentCount() == 0 ? 0 : 2, 0, 0);
            row.add(control, place);
        }
        return row;
    }

    /** Puts a small control to the right of one that takes the rest of the width. */
    static JPanel beside(JComponent wide, JComponent small) {
        JPanel row = new JPanel(new BorderLayout(4, 0));
        row.add(wide);
        row.add(small, BorderLayout.LINE_END);
        return row;
    }
}
