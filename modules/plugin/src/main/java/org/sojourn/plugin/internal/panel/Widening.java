package org.sojourn.plugin.internal.panel;

import java.awt.Component;
import java.awt.Container;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;

/**
 * Widens the column that a docked window stands in. Gephi's side columns are too narrow for a table on a small screen,
 * ignore minimum sizes, and have no API, so this drags the divider as the user would.
 */
final class Widening {
    private static final double LARGEST_SHARE = 0.3;

    private Widening() {}

    /** Does nothing where the window is wide enough, or has no divider to its left. */
    static void widen(JComponent window, int wantedWidth) {
        Component column = window;
        for (Container split = window.getParent(); split != null; split = split.getParent()) {
            if (split.getClass().getSimpleName().equals("MultiSplitPane") && column.getX() > 0) {
                int missing = (int) Math.min(wantedWidth, LARGEST_SHARE * split.getWidth()) - window.getWidth();
                if (missing > 0) {
                    int divider = column.getX() - 2;
                    send(split, MouseEvent.MOUSE_PRESSED, divider);
                    send(split, MouseEvent.MOUSE_DRAGGED, divider - missing);
                    send(split, MouseEvent.MOUSE_RELEASED, divider - missing);
                }
                return;
            }
            column = split;
        }
    }

    private static void send(Component split, int kind, int x) {
        split.dispatchEvent(new MouseEvent(
                split, kind, 0, MouseEvent.BUTTON1_DOWN_MASK, x, split.getHeight() / 2, 1, false, MouseEvent.BUTTON1));
    }
}
