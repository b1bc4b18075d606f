package org.sojourn.plugin.internal.view;

import org.jspecify.annotations.Nullable;
import org.sojourn.plugin.internal.look.Appearance;
import org.sojourn.plugin.internal.look.Baseline;

/** The part of a viewer that is saved with a project, as JSON. */
final class SavedView {
    final @Nullable String look;
    final Appearance appearance;
    final @Nullable Baseline baseline;

    SavedView(@Nullable String look, Appearance appearance, @Nullable Baseline baseline) {
        this.look = look;
        this.appearance = appearance;
        this.baseline = baseline;
    }
}
