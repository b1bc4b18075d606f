package org.sojourn.plugin.internal.ui;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import org.sojourn.report.internal.draw.Theme;

/** Wrapped text that looks like a label. Unlike a label it never takes its text for HTML. */
public final class Paragraph extends JTextArea {
    private static final long serialVersionUID = 1L;

    private final int wrapWidth;

    /** Makes a paragraph whose lines are at most about so many letters long. */
    public Paragraph(String text, int letters) {
        super(text);
        // A caret that follows new text would scroll the pane around the paragraph to it.
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setBackground(new Color(0, true));
        setBorder(null);
        setLineWrap(true);
        setWrapStyleWord(true);
        setFont(UIManager.getFont("Label.font"));
        setForeground(UIManager.getColor("Label.foreground"));
        wrapWidth = letters * getFontMetrics(getFont()).charWidth('e');
    }

    /** Greys the text, as for a hint. */
    public Paragraph quiet() {
        setForeground(isDarkTheme() ? new Color(0xA8ADB3) : new Color(0x5F6368));
        return this;
    }

    /** Colours the text as a mistake. */
    public Paragraph alarming() {
        setForeground(isDarkTheme() ? new Color(0xFF8A80) : new Color(0xB3261E));
        return this;
    }

    private static boolean isDarkTheme() {
        Color panel = UIManager.getColor("Panel.background");
        return panel != null && Theme.isDark(panel);
    }

    @Override
    public Dimension getPreferredSize() {
        // A text area finds its height from its present width, which is 0 before the first layout.
        if (getWidth() == 0) {
            setSize(wrapWidth, Short.MAX_VALUE);
        }
        return new Dimension(wrapWidth, super.getPreferredSize().height);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
