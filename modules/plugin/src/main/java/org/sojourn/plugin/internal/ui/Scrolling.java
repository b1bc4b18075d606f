package org.sojourn.plugin.internal.ui;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/** A borderless pane that is as large as its content up to a height, and scrolls beyond it. */
public final class Scrolling extends JScrollPane {
    private static final long serialVersionUID = 1L;

    private final int tallest;

    private Scrolling(int tallest, JComponent content) {
        super(content, VERTICAL_SCROLLBAR_AS_NEEDED, HORIZONTAL_SCROLLBAR_NEVER);
        this.tallest = tallest;
        setBorder(BorderFactory.createEmptyBorder());
        getVerticalScrollBar().setUnitIncrement(16);
    }

    public static JScrollPane atMost(int height, JComponent content) {
        return new Scrolling(height, content);
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension content = getViewport().getView().getPreferredSize();
        int bar = getVerticalScrollBar().getPreferredSize().width;
        return new Dimension(content.width + bar, Math.min(content.height, tallest));
    }
}
