package org.sojourn.plugin.internal.view;

import javax.swing.AbstractButton;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.look.Look;

/** What the menu and the panel call each look. */
public final class LookNames {
    private static final Texts TEXTS = Texts.of(LookNames.class);

    private LookNames() {}

    /** Gives a button or a menu item a look's name and explanation. */
    public static <B extends AbstractButton> B label(Look look, B button) {
        String key = look.isPercentile() ? "look.percentile" : "look." + look.id();
        String level = look.id().substring(1);
        button.setName("look." + look.id());
        button.setText(TEXTS.get(key, level));
        button.setToolTipText(TEXTS.get(key + ".tip", level));
        return button;
    }
}
