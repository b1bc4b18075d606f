package org.sojourn.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** The few strokes that charts and maps are made of, smoothed, in one font and theme. */
public final class Pen {
    public static final double LEFT = 0;
    public static final double CENTER = 0.5;
    public static final double RIGHT = 1;

    private final Graphics2D graphics;
    private final Theme theme;
    private final Font font;
    private final FontMetrics metrics;

    public Pen(Graphics2D graphics, Theme theme, Font font) {
        this.graphics = graphics;
        this.theme = theme;
        this.font = font;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        this.metrics = graphics.getFontMetrics(font);
    }

    /** Returns a pen that only measures text. */
    public static Pen measuring(Font font) {
        return new Pen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), Theme.PAPER, font);
    }

    public Theme theme() {
        return theme;
    }

    public Pen styled(int style, double sizeFactor) {
        return new Pen(graphics, theme, font.deriveFont(style, (float) (font.getSize2D() * sizeFactor)));
    }

    /** Returns a pen whose origin is a corner of a rectangle, and which stays inside it. */
    public Pen inside(int x, int y, int width, int height) {
        return new Pen((Graphics2D) graphics.create(x, y, width, height), theme, font);
    }

    public int lineHeight() {
        return metrics.getHeight();
    }

    public double width(String text) {
        return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    /** Shortens text to a width. */
    public String fitted(String text, double width) {
        String fitted = text;
        int end = text.length();
        while (end > 0 && width(fitted) > width) {
            end = text.offsetByCodePoints(end, -1);
            fitted = text.substring(0, end) + "…";
        }
        return fitted;
    }

    /** Writes a line whose middle is at height y, and whose left end, centre or right end is at x. */
    public void text(String text, double x, double y, double alignment, Color color) {
        graphics.setFont(font);
        graphics.setColor(color);
        graphics.drawString(text, (float) (x - alignment * width(text)), baseline(y));
    }

    /** Writes as {@link #text} does, on a rim of paper that keeps it readable over lines. */
    public void rimmedText(String text, double x, double y, double alignment, Color color) {
        Shape outline = font.createGlyphVector(graphics.getFontRenderContext(), text)
                .getOutline((float) (x - alignment * width(text)), baseline(y));
        stroke(outline, 3, theme.paper());
        text(text, x, y, alignment, color);
    }

    private float baseline(double middle) {
        return Math.round(middle + (metrics.getAscent() - metrics.getDescent()) / 2.0);
    }

    public void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    public void box(double x, double y, double width, double height, Color color) {
        fill(new Rectangle2D.Double(x, y, width, height), color);
    }

    public void disc(double x, double y, double radius, Color color) {
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), color);
    }

    public void stroke(Shape shape, double width, Color color) {
        stroke(shape, new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND), color);
    }

    public void dashed(Shape shape, double width, Color color) {
        float[] dashes = {(float) (3 + 1.5 * width), (float) (2 + width)};
        stroke(
                shape,
                new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0),
                color);
    }

    private void stroke(Shape shape, Stroke stroke, Color color) {
        graphics.setStroke(stroke);
        graphics.setColor(color);
        graphics.draw(shape);
    }
}
