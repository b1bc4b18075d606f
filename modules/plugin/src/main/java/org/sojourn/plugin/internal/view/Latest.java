package org.sojourn.plugin.internal.view;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.ui.Messages;

/** Runs jobs one at a time in the background. Of those that wait, only the latest runs. */
public final class Latest {
    private final RequestProcessor worker;
    private final AtomicReference<@Nullable Consumer<Progress>> waiting = new AtomicReference<>();

    public Latest(String name) {
        worker = new RequestProcessor(name);
    }

    /** Queues a job, whose progress cancels once a later one waits. Its failure is shown as a message. */
    public void submit(Consumer<Progress> job) {
        if (waiting.getAndSet(job) == null) {
            worker.execute(this::runWaiting);
        }
    }

    /** Cancels the job that runs, and drops any that waits. */
    public void cancel() {
        submit(progress -> {});
    }

    /** Waits until the jobs submitted so far have ended. Not for the Swing thread. */
    public void await() {
        worker.post(() -> {}).waitFinished();
    }

    private void runWaiting() {
        Progress superseded = new Progress() {
            @Override
            public boolean isCancelled() {
                return waiting.get() != null;
            }
        };
        try {
            Objects.requireNonNull(waiting.getAndSet(null)).accept(superseded);
        } catch (CancellationException e) {
            // The job that took its place reports instead.
        } catch (RuntimeException | VirtualMachineError e) {
            Messages.error(Messages.explain(e));
        }
    }
}
