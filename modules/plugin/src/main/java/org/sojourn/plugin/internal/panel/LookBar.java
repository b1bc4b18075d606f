package org.sojourn.plugin.internal.panel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import org.sojourn.plugin.internal.view.LookNames;
import org.sojourn.plugin.internal.view.LooksMenu;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.look.Look;

/** A button for each basic look, a menu of the others, and the legend. */
final class LookBar implements Part {
    private final Map<Look, JToggleButton> buttons = new LinkedHashMap<>();
    private final JToggleButton more = Controls.toggle(TEXTS.named("more", new JToggleButton()));
    private final DrawingView legend = new DrawingView("legend");
    private final Stack stack = new Stack(0);
    private Optional<Viewer> viewer = Optional.empty();

    LookBar() {
        for (Look look : Look.BASIC) {
            JToggleButton button = Controls.toggle(LookNames.label(look, new JToggleButton()));
            button.addActionListener(event -> viewer.ifPresent(shown -> shown.show(look)));
            buttons.put(look, button);
        }
        more.getAccessibleContext().setAccessibleName(more.getToolTipText());
        more.addActionListener(event -> {
            more.setSelected(!more.isSelected());
            JPopupMenu menu = new JPopupMenu();
            // Gephi's map is a native window, which would cover a lightweight menu.
            menu.setLightWeightPopupEnabled(false);
            LooksMenu.items(viewer, false).forEach(menu::add);
            menu.show(more, more.getWidth() - menu.getPreferredSize().width, more.getHeight());
        });
        stack.with(Controls.row(Stream.concat(buttons.values().stream(), Stream.of(more))
                        .toArray(JComponent[]::new)))
                .with(legend);
    }

    @Override
    public JComponent component() {
        return stack;
    }

    @Override
    public void show(Viewer shownBy, Scene scene) {
        viewer = Optional.of(shownBy);
        buttons.forEach((look, button) -> {
            button.setEnabled(scene.looks().contains(look));
            button.setSelected(scene.look().equals(Optional.of(look)));
        });
        more.setSelected(scene.look().filter(look -> !Look.BASIC.contains(look)).isPresent());
        scene.legend().ifPresentOrElse(shown -> legend.show(shown, shown::height), legend::clear);
    }
}
