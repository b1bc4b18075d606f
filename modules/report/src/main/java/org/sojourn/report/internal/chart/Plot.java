package org.sojourn.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.sojourn.report.internal.draw.Axis;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;

/** Two axes with their titles and grid. A chart draws its data through it. */
final class Plot {
    private final Pen pen;
    private final Axis across;
    private final Axis up;
    private final int left;
    private final int top;
    private final int width;
    private final int height;

    Plot(Pen pen, int fullWidth, int fullHeight, Axis across, Axis up) {
        this.pen = pen;
        this.across = across;
        this.up = up;
        double widest = Arrays.stream(up.ticks())
                .map(tick -> pen.width(up.label(tick)))
                .max()
                .orElse(0);
        left = (int) widest + 8;
        top = pen.lineHeight() * 3 / 2 + 4;
        width = Math.max(1, fullWidth - left - 10);
        height = Math.max(1, fullHeight - top - 2 * pen.lineHeight() - 6);
    }

    void frame(String acrossTitle, String upTitle) {
        Theme theme = pen.theme();
        double half = pen.lineHeight() / 2.0;
        pen.text(upTitle, 0, half, Pen.LEFT, theme.ink());
        for (double tick : up.ticks()) {
            pen.box(left, Math.rint(y(tick)), width, 1, theme.rule());
            pen.text(up.label(tick), left - 5, y(tick), Pen.RIGHT, theme.muted());
        }
        pen.box(left, top + height, width, 1, theme.muted());
        double free = 0;
        for (double tick : across.ticks()) {
            String label = across.label(tick);
            double reach = pen.width(label) / 2;
            pen.box(Math.rint(x(tick)), top + height, 1, 4, theme.muted());
            if (x(tick) - reach >= free && x(tick) + reach <= right() + 10) {
                pen.text(label, x(tick), top + height + 4 + half, Pen.CENTER, theme.muted());
                free = x(tick) + reach + 8;
            }
        }
        pen.text(acrossTitle, left + width / 2.0, top + height + 5 + 3 * half, Pen.CENTER, theme.muted());
    }

    double x(double value) {
        return left + width * across.position(value);
    }

    double y(double value) {
        return top + height * (1 - Math.max(-1, Math.min(50, up.position(value))));
    }

    int left() {
        return left;
    }

    int right() {
        return left + width;
    }

    int top() {
        return top;
    }

    int bottom() {
        return top + height;
    }

    /** Joins points with a line that stays inside the axes. */
    void line(double[] xs, double[] ys, Color color, boolean dashed) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < xs.length; i++) {
            if (i == 0) {
                path.moveTo(x(xs[i]) - left, y(ys[i]) - top + 1);
            } else {
                path.lineTo(x(xs[i]) - left, y(ys[i]) - top + 1);
            }
        }
        Pen clipped = pen.inside(left, top - 1, width + 1, height + 2);
        if (dashed) {
            clipped.dashed(path, 1.6, color);
        } else {
            clipped.stroke(path, 2.6, color);
        }
    }
}
