package org.sojourn.plugin.internal.panel;

import java.awt.CardLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Spotlight;
import org.sojourn.plugin.internal.view.Viewer;

/** The content of the window: from the headline figures at the top to the buttons at the bottom. */
final class ResultsPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LEAST_TABS_HEIGHT = 150;

    private final transient Notices notices = new Notices();
    private final transient List<Part> parts;
    private final transient Runnable listener = this::update;
    private final CardLayout cards = new CardLayout();
    private transient Optional<Viewer> viewer = Optional.empty();

    ResultsPanel() {
        Part tiles = new Tiles();
        Part slider = new LoadSlider();
        Part looks = new LookBar();
        Part tabs = new Tabs();
        Part footer = new Footer();
        parts = List.of(notices, tiles, slider, looks, tabs, footer);
        tabs.component().setPreferredSize(new Dimension(0, LEAST_TABS_HEIGHT));
        Stack stack = new Stack(6)
                .with(tiles.component())
                .with(slider.component())
                .with(looks.component())
                .stretching(tabs.component())
                .with(notices.component())
                .with(footer.component());
        Stack welcome = new Stack(12)
                .with(new Paragraph(Part.TEXTS.get("welcome"), 20).quiet())
                .with(Controls.row(Controls.analyze("analyze")));
        setLayout(cards);
        add(welcome, "welcome");
        add(stack.scrolling(), "results");
    }

    /** The map that is left gets no spotlight that nothing would then take off. */
    void follow(Optional<Viewer> next) {
        if (!next.equals(viewer)) {
            viewer.ifPresent(left -> {
                left.removeListener(listener);
                if (!left.scene().spotlight().equals(Spotlight.NONE)) {
                    left.point(Spotlight.NONE);
                }
            });
            viewer = next;
            next.ifPresent(followed -> {
                followed.addListener(listener);
                followed.refresh();
            });
            notices.watch(next.map(Viewer::state));
            update();
        }
    }

    private void update() {
        Scene scene = viewer.map(Viewer::scene).orElse(Scene.EMPTY);
        cards.show(this, scene.looks().isEmpty() && scene.answer().isEmpty() ? "welcome" : "results");
        viewer.ifPresent(shown -> parts.forEach(part -> part.show(shown, scene)));
    }
}
