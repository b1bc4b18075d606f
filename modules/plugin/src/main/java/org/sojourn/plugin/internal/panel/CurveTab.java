package org.sojourn.plugin.internal.panel;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.view.Answer;
import org.sojourn.plugin.internal.view.Latest;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.chart.LoadChart;
import org.sojourn.report.internal.outcome.LoadCurve;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.Analysis;

/** Latency against load. The curve takes a score of analyses, so it is worked out only once the tab is in view. */
final class CurveTab implements Part {
    private static final int LEAST_HEIGHT = 110;

    private final Latest worker = new Latest("Sojourn load curve");
    private final DrawingView chart = new DrawingView("loadChart");
    private final Paragraph remark = new Paragraph("", 20).quiet();
    private final Stack stack = new Stack(2).with(remark).stretching(chart);
    private Optional<Answer> answer = Optional.empty();
    private Optional<Analysis> started = Optional.empty();
    private Optional<LoadChart> drawn = Optional.empty();

    CurveTab() {
        stack.addHierarchyListener(event -> start());
    }

    @Override
    public JComponent component() {
        return stack;
    }

    @Override
    public void show(Viewer viewer, Scene scene) {
        answer = scene.answer();
        if (started.isPresent() && !started.equals(answer.flatMap(Answer::unscaled))) {
            started = Optional.empty();
            drawn = Optional.empty();
            worker.cancel();
        }
        start();
        draw();
    }

    private void start() {
        if (started.isEmpty() && stack.isShowing()) {
            started = answer.flatMap(Answer::unscaled);
            remark.setText(TEXTS.get("working"));
            started.ifPresent(analysis -> worker.submit(progress -> {
                Optional<LoadChart> found =
                        LoadCurve.of(analysis, progress).map(curve -> new LoadChart(curve, analysis));
                SwingUtilities.invokeLater(() -> finished(analysis, found));
            }));
        }
    }

    private void finished(Analysis analysis, Optional<LoadChart> found) {
        if (started.equals(Optional.of(analysis))) {
            drawn = found;
            remark.setText(TEXTS.get("curve.none"));
            draw();
        }
    }

    private void draw() {
        remark.setVisible(drawn.isEmpty());
        if (drawn.isEmpty() || answer.isEmpty()) {
            chart.clear();
            return;
        }
        double latency = Cells.summary(answer.get().run().result(), "latency");
        chart.show(drawn.get().marking(answer.get().question().factor(), latency), (pen, width) -> LEAST_HEIGHT);
    }
}
