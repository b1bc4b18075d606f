package org.sojourn.plugin.internal.filter;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.filters.spi.Category;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.jspecify.annotations.Nullable;

/** A filter's entry in the Sojourn folder of Gephi's filter library. */
public abstract class SojournFilterBuilder implements FilterBuilder {
    private static final Category FOLDER = new Category(SojournFilter.TEXTS.get("folder"));

    private final String key;

    SojournFilterBuilder(String key) {
        this.key = key;
    }

    @Override
    public final Category getCategory() {
        return FOLDER;
    }

    @Override
    public final String getName() {
        return SojournFilter.TEXTS.get(key);
    }

    @Override
    public final String getDescription() {
        return SojournFilter.TEXTS.get(key + ".about");
    }

    @Override
    public final @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public final JPanel getPanel(Filter filter) {
        return ((SojournFilter) filter).panel();
    }

    @Override
    public final void destroy(Filter filter) {
        ((SojournFilter) filter).preparation.cancel();
    }
}
