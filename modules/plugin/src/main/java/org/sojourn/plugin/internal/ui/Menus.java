package org.sojourn.plugin.internal.ui;

/**
 * The places in Plugins > Sojourn. Positions go by hundreds, with a separator between groups: analysis from 100,
 * design tools from 1000, views from 2000, data from 3000, and the rest from 4000.
 */
public final class Menus {
    /** The path for {@code @ActionReference}. */
    public static final String PATH = "Menu/Plugins/Sojourn";

    /** The category for {@code @ActionID}. */
    public static final String CATEGORY = "Sojourn";

    private Menus() {}
}
