package org.sojourn.plugin.internal.layout;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutUI;
import org.jspecify.annotations.Nullable;

/** A layout's entry in Gephi's Layout panel. */
public abstract class SojournLayoutBuilder implements LayoutBuilder, LayoutUI {
    private static final int UNRANKED = -1;

    private final String key;

    SojournLayoutBuilder(String key) {
        this.key = key;
    }

    @Override
    public abstract SojournLayout buildLayout();

    @Override
    public final String getName() {
        return SojournLayout.TEXTS.get(key + ".name");
    }

    @Override
    public final String getDescription() {
        return SojournLayout.TEXTS.get(key + ".about");
    }

    @Override
    public final LayoutUI getUI() {
        return this;
    }

    @Override
    public final @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public final @Nullable JPanel getSimplePanel(Layout layout) {
        return null;
    }

    @Override
    public final int getQualityRank() {
        return UNRANKED;
    }

    @Override
    public final int getSpeedRank() {
        return UNRANKED;
    }
}
