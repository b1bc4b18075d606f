package org.sojourn.plugin.internal.panel;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.ToIntBiFunction;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Pen;

/** Shows a chart or a legend in Gephi's theme. It is hidden while it has none. */
final class DrawingView extends JComponent implements Accessible {
    private static final long serialVersionUID = 1L;

    private transient @Nullable Drawing drawing;
    private transient ToIntBiFunction<Pen, Integer> height = (pen, width) -> 0;

    DrawingView(String key) {
        Part.TEXTS.describe(key, this);
        setVisible(false);
    }

    /** Shows a drawing whose height follows from its width. */
    void show(Drawing next, ToIntBiFunction<Pen, Integer> heightAtWidth) {
        drawing = next;
        height = heightAtWidth;
        getAccessibleContext().setAccessibleName(next.description());
        setVisible(true);
        revalidate();
        repaint();
    }

    void clear() {
        drawing = null;
        setVisible(false);
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(0, height.applyAsInt(Pen.measuring(Controls.smallFont()), Math.max(getWidth(), 100)));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (drawing != null && getWidth() > 1) {
            Graphics2D own = (Graphics2D) graphics.create();
            drawing.draw(new Pen(own, Controls.theme(), Controls.smallFont()), getWidth(), getHeight());
            own.dispose();
        }
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {
                private static final long serialVersionUID = 1L;
            };
        }
        return accessibleContext;
    }
}
