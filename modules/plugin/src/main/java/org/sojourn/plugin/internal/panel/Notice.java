package org.sojourn.plugin.internal.panel;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.report.internal.draw.Theme;

/** A tinted strip with a sentence and one button. */
final class Notice extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int GAP = 4;

    private final Paragraph text;
    private final JButton button;

    Notice(String key, String sentence, Runnable action) {
        super(new BorderLayout(GAP, 0));
        text = new Paragraph(sentence, 20);
        text.setFont(Controls.smallFont());
        text.setName("notice." + key);
        button = Controls.button(key + ".action", event -> action.run());
        Theme theme = Controls.theme();
        setBackground(Theme.blend(
                theme.paper(), theme.series(key.equals("outdated") || key.equals("warnings") ? 1 : 0), 0.2));
        setBorder(BorderFactory.createEmptyBorder(3, GAP, 3, 3));
        JPanel centred = new JPanel(new GridBagLayout());
        centred.setOpaque(false);
        centred.add(button);
        add(text);
        add(centred, BorderLayout.LINE_END);
    }

    @Override
    public Dimension getPreferredSize() {
        Insets insets = getInsets();
        Dimension small = button.getPreferredSize();
        text.setSize(Math.max(40, getWidth() - insets.left - insets.right - GAP - small.width), Short.MAX_VALUE);
        int height = Math.max(small.height, text.getPreferredSize().height);
        return new Dimension(0, height + insets.top + insets.bottom);
    }
}
