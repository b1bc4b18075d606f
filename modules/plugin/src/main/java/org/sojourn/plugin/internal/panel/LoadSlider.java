package org.sojourn.plugin.internal.panel;

import java.awt.BorderLayout;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.sojourn.plugin.internal.view.Answer;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.Analysis;

/** Scales all traffic: from nothing to today's over the first third of its travel, then on past saturation. */
final class LoadSlider implements Part {
    private static final int TODAY = 100;
    private static final int END = 300;

    private final JSlider slider = new JSlider(0, END, TODAY);
    private final JButton factor = Controls.button("factor", event -> slider.setValue(TODAY));
    private final JPanel row = Controls.beside(slider, factor);
    private Optional<Viewer> viewer = Optional.empty();
    private Optional<Answer> answer = Optional.empty();
    private double most = 2;

    LoadSlider() {
        row.add(TEXTS.label("slider", slider), BorderLayout.LINE_START);
        factor.setText(Figures.times(8888));
        factor.setPreferredSize(factor.getPreferredSize());
        slider.addChangeListener(event -> moved());
    }

    private double factorAt(int position) {
        double exact = position <= TODAY
                ? (double) position / TODAY
                : Math.pow(most, (position - TODAY) / (double) (END - TODAY));
        return new BigDecimal(exact).round(new MathContext(3)).doubleValue();
    }

    private int positionOf(double wanted) {
        return (int)
                Math.round(wanted <= 1 ? wanted * TODAY : TODAY + (END - TODAY) * Math.log(wanted) / Math.log(most));
    }

    private void moved() {
        double wanted = factorAt(slider.getValue());
        factor.setText(Figures.times(wanted));
        factor.setForeground(Controls.theme().muted());
        answer.ifPresent(shown -> viewer.ifPresent(asked -> {
            boolean needsPercentiles = asked.scene()
                    .look()
                    .filter(look -> look.isPercentile() || look.equals(Look.LATE))
                    .isPresent();
            asked.ask(shown.question().scaled(wanted, slider.getValueIsAdjusting() && !needsPercentiles));
        }));
    }

    @Override
    public JComponent component() {
        return row;
    }

    /** The knob follows the results only when they are about something new: otherwise it is ahead of them. */
    @Override
    public void show(Viewer shownBy, Scene scene) {
        Optional<Analysis> unscaled = scene.answer().flatMap(Answer::unscaled);
        // Among failures it keeps its place, or choosing a row would move the table under the pointer.
        row.setVisible(scene.answer()
                .filter(shown -> shown.feelsLoad()
                        && (unscaled.isPresent() || shown.failures().isPresent()))
                .isPresent());
        slider.setEnabled(unscaled.isPresent());
        factor.setEnabled(unscaled.isPresent());
        if (!unscaled.equals(answer.flatMap(Answer::unscaled))) {
            answer = Optional.empty();
            double headroom = unscaled.map(analysis -> Cells.summary(analysis, "headroom"))
                    .orElse(Double.NaN);
            most = headroom > 1.6 ? 1.25 * headroom : 2;
            slider.setValue(positionOf(
                    scene.answer().map(shown -> shown.question().factor()).orElse(1.0)));
            moved();
        }
        viewer = Optional.of(shownBy);
        answer = scene.answer();
        answer.map(Answer::question)
                .filter(answered -> shownBy.question().orElse(answered).equals(answered))
                .ifPresent(answered -> {
                    factor.setText(Figures.times(answered.factor()));
                    factor.setForeground(
                            answered.factor() == 1
                                    ? Controls.theme().ink()
                                    : Controls.theme().alarm());
                });
    }
}
