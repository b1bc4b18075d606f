package org.sojourn.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import org.sojourn.internal.work.Words;
import org.sojourn.report.internal.draw.Axis;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.outcome.LoadCurve;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;

/** Mean latency against traffic, with today's point and the point of saturation. */
public final class LoadChart implements Drawing {
    private final LoadCurve curve;
    private final ResultColumn latency;
    private final double chosenFactor;
    private final double chosenLatency;

    /** Draws the curve of an analysis. */
    public LoadChart(LoadCurve curve, Result today) {
        this(curve, today.summary().column("latency"), 1, Double.NaN);
    }

    private LoadChart(LoadCurve curve, ResultColumn latency, double chosenFactor, double chosenLatency) {
        this.curve = curve;
        this.latency = latency;
        this.chosenFactor = chosenFactor;
        this.chosenLatency = chosenLatency;
    }

    /** Also marks another multiple of today's traffic. */
    public LoadChart marking(double factor, double latencyThere) {
        return new LoadChart(curve, latency, factor, latencyThere);
    }

    @Override
    public String description() {
        return "Mean latency against traffic. The first queue saturates at " + Figures.times(curve.saturation())
                + " today's traffic.";
    }

    @Override
    public void draw(Pen pen, int width, int height) {
        double[] latencies = curve.latencies();
        double today = latency.number(0);
        double ceiling = curve.ceiling();
        Axis across = Axis.tight(0, Math.max(1.08, 1.2 * curve.saturation()), width / 80 + 1, Figures::times);
        Axis up = Axis.linear(0, today > 0 ? Math.max(ceiling, 1.3 * today) : ceiling, height / 55 + 1, Words::number);
        Plot plot = new Plot(pen, width, height, across, up);
        Theme theme = pen.theme();
        double wall = plot.x(curve.saturation());
        Color shade = Theme.blend(theme.paper(), theme.alarm(), 0.09);
        pen.box(wall, plot.top(), plot.right() - wall, plot.bottom() - plot.top(), shade);
        plot.frame("Multiple of today's traffic", "Mean latency (" + Figures.unit(latency.unit()) + ")");
        pen.dashed(new Line2D.Double(wall, plot.top(), wall, plot.bottom()), 1, theme.alarm());
        plot.line(curve.factors(), latencies, theme.series(0), false);
        String saturation = "Saturates at " + Figures.times(curve.saturation());
        boolean roomBefore = wall - plot.left() > pen.width(saturation) + 24;
        double line = plot.top() + pen.lineHeight() * 0.7;
        pen.rimmedText(
                saturation, wall + (roomBefore ? -14 : 6), line, roomBefore ? Pen.RIGHT : Pen.LEFT, theme.alarm());
        if (chosenFactor != 1) {
            point(pen, plot, Math.min(chosenFactor, across.end()), chosenLatency, theme.series(1));
        }
        point(pen, plot, 1, today, theme.series(0));
        labelToday(pen, plot, today);
    }

    /** A latency that is infinite or off the chart sits on its upper edge. */
    private static double height(Plot plot, double latency) {
        return Double.isNaN(latency) ? plot.top() : Math.max(plot.top(), plot.y(latency));
    }

    private static void point(Pen pen, Plot plot, double factor, double latency, Color color) {
        pen.disc(plot.x(factor), height(plot, latency), 6, pen.theme().paper());
        pen.disc(plot.x(factor), height(plot, latency), 4.5, color);
    }

    private void labelToday(Pen pen, Plot plot, double today) {
        String label = "Today: " + (Double.isNaN(today) ? "overloaded" : Figures.like(latency, today));
        double half = pen.width(label) / 2;
        double x = Math.max(plot.left() + half + 2, Math.min(plot.right() - half, plot.x(1) - 0.9 * half));
        double y = height(plot, today);
        double line = pen.lineHeight();
        double labelY = y - plot.top() > 2.6 * line ? y - line : Math.max(y + line, plot.top() + 1.9 * line);
        pen.rimmedText(label, x, labelY, Pen.CENTER, pen.theme().ink());
    }
}
