package org.sojourn.plugin.internal.panel;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import org.jspecify.annotations.Nullable;

/** Components one under the other at full width, scrolling when the window is too short for them. */
final class Stack extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int GAP = 5;
    private static final int SCROLL_STEP = 16;

    private @Nullable Component stretched;

    Stack(int margin) {
        super(null);
        setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
    }

    Stack with(JComponent component) {
        add(component);
        return this;
    }

    /** Adds the component that takes whatever height is left. */
    Stack stretching(JComponent component) {
        stretched = component;
        return with(component);
    }

    JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    private int innerWidth() {
        return getWidth() - getInsets().left - getInsets().right;
    }

    /** Wrapped text and legends find their height from their width, so that is set first. */
    private int heightOf(Component component) {
        if (innerWidth() > 0 && component.getWidth() != innerWidth()) {
            component.setSize(innerWidth(), Math.max(1, component.getHeight()));
        }
        return component.getPreferredSize().height;
    }

    private List<Component> visible() {
        return Arrays.stream(getComponents()).filter(Component::isVisible).collect(Collectors.toList());
    }

    @Override
    public Dimension getPreferredSize() {
        int content = visible().stream().mapToInt(part -> heightOf(part) + GAP).sum();
        return new Dimension(0, Math.max(0, content - GAP) + getInsets().top + getInsets().bottom);
    }

    @Override
    public void doLayout() {
        int spare = Math.max(0, getHeight() - getPreferredSize().height);
        int y = getInsets().top;
        for (Component part : visible()) {
            int height = heightOf(part) + (part.equals(stretched) ? spare : 0);
            part.setBounds(getInsets().left, y, innerWidth(), height);
            y += height + GAP;
        }
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return SCROLL_STEP;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() >= getPreferredSize().height;
    }
}
