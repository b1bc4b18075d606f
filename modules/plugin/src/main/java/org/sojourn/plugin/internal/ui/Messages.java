package org.sojourn.plugin.internal.ui;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.sojourn.model.InputException;

/** Tells the user something, as plain text. Except for {@link #confirm}, these return at once, on any thread. */
public final class Messages {
    private static final Logger LOG = Logger.getLogger(Messages.class.getName());
    private static final Texts TEXTS = Texts.of(Messages.class);
    private static final int LETTERS_PER_LINE = 70;
    private static final int TALLEST = 400;

    private Messages() {}

    public static void info(String text) {
        show(text, NotifyDescriptor.INFORMATION_MESSAGE);
    }

    public static void warning(String text) {
        show(text, NotifyDescriptor.WARNING_MESSAGE);
    }

    public static void error(String text) {
        show(text, NotifyDescriptor.ERROR_MESSAGE);
    }

    /** Writes a line in the window's status bar. */
    public static void status(String text) {
        StatusDisplayer.getDefault().setStatusText(TEXTS.get("status", text));
    }

    /** Asks before something is lost, and waits for the answer. */
    public static boolean confirm(String question) {
        NotifyDescriptor descriptor = new NotifyDescriptor.Confirmation(
                body(question), TEXTS.get("title"), NotifyDescriptor.OK_CANCEL_OPTION);
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(descriptor));
    }

    /** Puts a failure into words for the user. A fault of ours also goes to Gephi's log. */
    public static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return FieldNames.inPlaceOfFlags(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return TEXTS.get("outOfMemory", Runtime.getRuntime().maxMemory() >> 20);
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return TEXTS.get("fileFailure", String.valueOf(failure.getMessage()));
        }
        // Above INFO, the platform would open a dialog of its own with the stack trace.
        LOG.log(Level.INFO, "Sojourn failed", failure);
        return TEXTS.get("fault", failure.toString());
    }

    private static void show(String text, int kind) {
        if (GraphicsEnvironment.isHeadless()) {
            LOG.info(text);
            return;
        }
        SwingUtilities.invokeLater(() -> {
            NotifyDescriptor descriptor = new NotifyDescriptor.Message(body(text), kind);
            descriptor.setTitle(TEXTS.get("title"));
            DialogDisplayer.getDefault().notify(descriptor);
        });
    }

    private static JComponent body(String text) {
        Paragraph paragraph = new Paragraph(text, LETTERS_PER_LINE);
        paragraph.setName("message");
        if (paragraph.getPreferredSize().height <= TALLEST) {
            return paragraph;
        }
        return Scrolling.atMost(TALLEST, paragraph);
    }
}
