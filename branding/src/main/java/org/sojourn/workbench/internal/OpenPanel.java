package org.sojourn.workbench.internal;

import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Starts with the Sojourn panel open, since an empty graph window does not say how to begin. */
@OnShowing
public final class OpenPanel implements Runnable {
    @Override
    public void run() {
        WindowManager windows = WindowManager.getDefault();
        TopComponent panel = windows.findTopComponent("SojournPanel");
        if (panel != null && !"datalab".equals(windows.getRole())) {
            panel.open();
        }
    }
}
