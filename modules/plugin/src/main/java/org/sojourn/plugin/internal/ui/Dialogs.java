package org.sojourn.plugin.internal.ui;

import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Modal dialogs with OK and Cancel. */
public final class Dialogs {
    private static final Rectangle SMALL_LAPTOP = new Rectangle(1366, 768);

    private Dialogs() {}

    /**
     * Shows a dialog and returns whether it was closed with OK.
     *
     * @param validity is given the switch that enables OK
     */
    public static boolean ask(String title, JComponent content, Consumer<Consumer<Boolean>> validity) {
        content.getAccessibleContext().setAccessibleDescription(title);
        DialogDescriptor descriptor = new DialogDescriptor(content, title);
        validity.accept(descriptor::setValid);
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(descriptor));
    }

    /** Returns the part of the user's present screen that a window may cover. */
    public static Rectangle usableScreen() {
        if (GraphicsEnvironment.isHeadless()) {
            return new Rectangle(SMALL_LAPTOP);
        }
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        if (active == null) {
            return GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        }
        GraphicsConfiguration screen = active.getGraphicsConfiguration();
        Rectangle bounds = screen.getBounds();
        Insets bars = Toolkit.getDefaultToolkit().getScreenInsets(screen);
        return new Rectangle(bounds.x, bounds.y + bars.top, bounds.width, bounds.height - bars.top - bars.bottom);
    }
}
