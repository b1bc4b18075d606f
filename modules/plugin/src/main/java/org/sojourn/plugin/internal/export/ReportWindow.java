package org.sojourn.plugin.internal.export;

import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.sojourn.plugin.internal.ui.Dialogs;
import org.sojourn.plugin.internal.ui.Texts;

/** A window with a report in it. It stays open beside the map. */
final class ReportWindow {
    private static final Texts TEXTS = Texts.of(ReportWindow.class);
    private static final int WIDTH = 730;
    private static final int TALLEST = 900;
    private static final int FRAME = 130;

    private ReportWindow() {}

    static void open(String html, Runnable export) {
        JEditorPane page = TEXTS.describe("reportPage", new JEditorPane("text/html", html));
        page.setToolTipText(null);
        page.getAccessibleContext().setAccessibleName(TEXTS.get("reportPage.tip"));
        page.setEditable(false);
        page.setBackground(Color.WHITE);
        page.setCaretPosition(0);
        JScrollPane scrolling = new JScrollPane(page);
        scrolling.setPreferredSize(new Dimension(WIDTH, Math.min(TALLEST, Dialogs.usableScreen().height - FRAME)));
        scrolling.getAccessibleContext().setAccessibleDescription(TEXTS.get("reportPage.tip"));
        DialogDescriptor descriptor = new DialogDescriptor(scrolling, TEXTS.get("reportTitle"), false, null);
        descriptor.setOptions(new Object[] {DialogDescriptor.CLOSED_OPTION});
        descriptor.setAdditionalOptions(new Object[] {TEXTS.button("export", export)});
        Dialog dialog = DialogDisplayer.getDefault().createDialog(descriptor);
        dialog.setVisible(true);
    }
}
