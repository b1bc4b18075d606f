package org.sojourn.plugin.internal.panel;

import javax.swing.JComponent;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;

/** A part of the panel. All of them live on the Swing thread. */
interface Part {
    Texts TEXTS = Texts.of(Part.class);

    JComponent component();

    /** Shows a scene, and sends the user's requests to its viewer from now on. */
    void show(Viewer viewer, Scene scene);
}
