package org.sojourn.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.Arrays;
import org.sojourn.internal.work.Words;
import org.sojourn.report.internal.draw.Axis;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Key;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.outcome.Agreement;
import org.sojourn.result.ResultColumn;

/** Each row's simulated value, with its interval, against the formula's. Agreement lies on the diagonal. */
public final class AgreementChart implements Drawing {
    private static final int MOST_POINTS = 3000;

    private final Agreement agreement;
    private final int[] rows;

    public AgreementChart(Agreement agreement) {
        this.agreement = agreement;
        this.rows = agreement.furthest(MOST_POINTS);
    }

    @Override
    public String description() {
        return "Simulated " + agreement.simulated().name() + " against the formula's.";
    }

    @Override
    public void draw(Pen pen, int width, int height) {
        ResultColumn formula = agreement.formula();
        ResultColumn simulated = agreement.simulated();
        double largest = Arrays.stream(rows)
                .mapToDouble(row -> Math.max(formula.number(row), simulated.number(row)))
                .max()
                .orElse(1);
        Theme theme = pen.theme();
        Key key = new Key().add("Within the 95 % interval", theme.series(0)).add("Beyond it", theme.series(1));
        int plotHeight = height - (int) key.height(pen, width);
        Axis axis = Axis.linear(0, 1.02 * largest, 5, Words::number);
        Plot plot = new Plot(pen, width, plotHeight, axis, axis);
        plot.frame("Formula: " + formula.title(), "Simulation: " + simulated.title());
        pen.stroke(new Line2D.Double(plot.left(), plot.bottom(), plot.right(), plot.top()), 1, theme.muted());
        for (int i = rows.length - 1; i >= 0; i--) {
            double x = plot.x(formula.number(rows[i]));
            double value = simulated.number(rows[i]);
            double interval = agreement.interval().number(rows[i]);
            double low = Math.min(plot.bottom(), plot.y(value - interval));
            Color color = theme.series(agreement.differs(rows[i]) ? 1 : 0);
            pen.stroke(new Line2D.Double(x, low, x, Math.max(plot.top(), plot.y(value + interval))), 1, color);
            pen.disc(x, plot.y(value), 2.8, color);
        }
        key.draw(pen, 0, plotHeight, width);
    }
}
