package org.sojourn.plugin.internal.view;

import org.openide.util.NbPreferences;

/** The user's standing choices about views. All are on at first. */
public enum ViewPreference {
    /** A run paints its most telling look. */
    APPLY_LOOK("applyLook"),
    /** A look labels the nodes that matter, where the user has labels off. */
    NAME_NODES("nameNodes");

    private final String key;

    ViewPreference(String key) {
        this.key = key;
    }

    /** Returns its name in preferences and in bundles. */
    public String key() {
        return key;
    }

    public boolean isOn() {
        return NbPreferences.forModule(ViewPreference.class).getBoolean(key, true);
    }

    public void set(boolean on) {
        NbPreferences.forModule(ViewPreference.class).putBoolean(key, on);
    }
}
