package org.sojourn.plugin.internal.view;

import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.look.Look;

/** Plugins > Sojourn > Looks, which lists the looks that the current results offer. */
@ActionID(category = Menus.CATEGORY, id = "org.sojourn.looks")
@ActionRegistration(displayName = "#looks", lazy = false)
@ActionReference(path = Menus.PATH, position = 2100)
public final class LooksMenu extends AbstractAction implements Presenter.Menu {
    private static final long serialVersionUID = 1L;
    private static final Texts TEXTS = Texts.of(LooksMenu.class);

    /** Returns fresh items: the looks, then Restore appearance, then the preferences. */
    public static List<JComponent> items(Optional<Viewer> viewer, boolean withBasicLooks) {
        Scene scene = viewer.map(Viewer::scene).orElse(Scene.EMPTY);
        List<JComponent> items = new ArrayList<>();
        Stream.concat(Look.BASIC.stream(), scene.looks().stream())
                .distinct()
                .filter(look -> withBasicLooks || !Look.BASIC.contains(look))
                .forEach(look -> {
                    JMenuItem item = LookNames.label(look, new JRadioButtonMenuItem());
                    item.setEnabled(scene.looks().contains(look));
                    item.setSelected(scene.look().equals(Optional.of(look)));
                    item.addActionListener(event -> viewer.ifPresent(shown -> shown.show(look)));
                    items.add(item);
                });
        if (!items.isEmpty()) {
            items.add(new JPopupMenu.Separator());
        }
        JMenuItem restore = TEXTS.named("restore", new JMenuItem());
        restore.setEnabled(scene.legend().isPresent());
        restore.addActionListener(event -> viewer.ifPresent(Viewer::restoreAppearance));
        items.add(restore);
        for (ViewPreference preference : ViewPreference.values()) {
            JCheckBoxMenuItem item = TEXTS.named(preference.key(), new JCheckBoxMenuItem("", preference.isOn()));
            item.addActionListener(event -> {
                preference.set(item.isSelected());
                viewer.ifPresent(Viewer::repaint);
            });
            items.add(item);
        }
        return items;
    }

    @Override
    public JMenuItem getMenuPresenter() {
        JMenu menu = TEXTS.named("looks", new JMenu());
        Runnable fill = () -> {
            menu.removeAll();
            items(Viewer.current(), true).forEach(menu::add);
        };
        fill.run();
        menu.addItemListener(event -> {
            if (menu.isSelected()) {
                fill.run();
            }
        });
        return menu;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        // A submenu has no action of its own.
    }
}
