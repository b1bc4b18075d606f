package org.sojourn.plugin.internal.panel;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.plugin.internal.view.Answer;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.words.Headline;

/** The headline figures, three to a row. */
final class Tiles implements Part {
    private static final int COUNT = 6;

    private final JPanel grid = new JPanel(new GridLayout(0, 3, 4, 3));
    private final List<JLabel> figures = new ArrayList<>();
    private final List<JLabel> captions = new ArrayList<>();

    Tiles() {
        for (int i = 0; i < COUNT; i++) {
            JLabel figure = Texts.plain(new JLabel());
            figure.setFont(
                    figure.getFont().deriveFont(Font.BOLD, figure.getFont().getSize2D() + 1));
            JLabel caption = Texts.plain(new JLabel());
            caption.setFont(Controls.smallFont());
            caption.setForeground(Controls.theme().muted());
            caption.setLabelFor(figure);
            JPanel tile = new JPanel(new BorderLayout());
            tile.add(figure);
            tile.add(caption, BorderLayout.PAGE_END);
            grid.add(tile);
            figures.add(figure);
            captions.add(caption);
        }
    }

    @Override
    public JComponent component() {
        return grid;
    }

    @Override
    public void show(Viewer viewer, Scene scene) {
        List<Headline> headlines = scene.answer().map(Answer::headlines).orElse(List.of());
        grid.setVisible(!headlines.isEmpty());
        for (int i = 0; i < COUNT; i++) {
            JLabel figure = figures.get(i);
            figure.getParent().setVisible(i < headlines.size());
            if (i < headlines.size()) {
                Headline headline = headlines.get(i);
                String key = "figure." + headline.name();
                String tip = TEXTS.get(TEXTS.has(key) ? key : "figure.percentile");
                figure.setName(key);
                figure.setText(headline.figure());
                figure.setToolTipText(tip);
                figure.setForeground(
                        headline.isAlarming()
                                ? Controls.theme().alarm()
                                : Controls.theme().ink());
                captions.get(i).setText(headline.caption());
                captions.get(i).setToolTipText(tip);
            }
        }
    }
}
