package org.sojourn.plugin.internal.task;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;

/** Runs a menu item's work in the background, with a progress bar and Cancel in the window's status line. */
public final class Tasks {
    /**
     * Work that may take long.
     *
     * @param <T> what it yields
     */
    @FunctionalInterface
    public interface Work<T> {
        /** Throws {@link org.sojourn.model.InputException} for bad input, and stops when the progress cancels. */
        T run(Progress progress) throws IOException;
    }

    private static final Texts TEXTS = Texts.of(Tasks.class);
    private static final RequestProcessor WORKERS = new RequestProcessor("Sojourn", 4);

    private Tasks() {}

    /**
     * Starts work and returns at once. What it yields goes to {@code then} on the Swing thread; a failure is shown as a
     * message instead.
     *
     * @return what cancels the work
     */
    public static <T> Runnable run(String title, Work<T> work, Consumer<T> then) {
        Meter meter = new Meter();
        ProgressHandle handle = ProgressHandle.createHandle(title, () -> {
            meter.cancel();
            return true;
        });
        meter.showOn(handle::progress, handle::switchToDeterminate, handle::progress);
        WORKERS.execute(() -> {
            handle.start();
            try {
                T value = work.run(meter);
                SwingUtilities.invokeLater(() -> deliver(value, then));
            } catch (CancellationException e) {
                Messages.status(TEXTS.get("cancelled"));
            } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
                Messages.error(Messages.explain(e));
            } finally {
                handle.finish();
            }
        });
        return meter::cancel;
    }

    private static <T> void deliver(T value, Consumer<T> then) {
        try {
            then.accept(value);
        } catch (RuntimeException e) {
            Messages.error(Messages.explain(e));
        }
    }
}
