package org.sojourn.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.internal.work.Words;
import org.sojourn.report.internal.draw.Axis;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Key;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.outcome.TailCurve;
import org.sojourn.report.internal.words.Figures;

/** The share of packets slower than each delay, on a logarithmic axis, for one or two laws. */
public final class TailChart implements Drawing {
    private final String timeUnit;
    private final Map<String, TailCurve> curves;

    /** Takes the curves by name, in the map's order. A single curve needs no name. */
    public TailChart(String timeUnit, Map<String, TailCurve> curves) {
        this.timeUnit = Figures.unit(timeUnit);
        this.curves = new LinkedHashMap<>(curves);
    }

    @Override
    public String description() {
        return "The share of delivered packets that take longer than each delay, on a logarithmic axis.";
    }

    @Override
    public void draw(Pen pen, int width, int height) {
        double[] times = curves.values().stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.times()))
                .sorted()
                .toArray();
        Key key = new Key();
        List<String> names = new ArrayList<>(curves.keySet());
        for (int i = 0; i < names.size() && !names.get(i).isEmpty(); i++) {
            key.add(names.get(i), pen.theme().series(i));
        }
        int plotHeight = height - (int) key.height(pen, width);
        Axis across = Axis.tight(times[0], times[times.length - 1], width / 80 + 1, Words::exact);
        Axis up = Axis.logarithmic(TailCurve.RAREST, 1, 5, Figures::percent);
        Plot plot = new Plot(pen, width, plotHeight, across, up);
        plot.frame("Delay (" + timeUnit + ")", "Packets that take longer");
        int series = 0;
        for (TailCurve curve : curves.values()) {
            plot.line(curve.times(), curve.chances(), pen.theme().series(series), series > 0);
            series++;
        }
        key.draw(pen, 0, plotHeight, width);
    }
}
