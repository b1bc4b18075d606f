package org.sojourn.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on a second thread, which never keeps the program from ending. */
final class Background {
    private Background() {}

    /** Starts the work, and returns a way to wait for it that throws what the work threw. */
    static <T> Supplier<T> start(Supplier<T> work) {
        CompletableFuture<T> future = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "Sojourn pictures");
            thread.setDaemon(true);
            thread.start();
        });
        return () -> {
            try {
                return future.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error) {
                    throw (Error) e.getCause();
                }
                throw e.getCause() instanceof RuntimeException ? (RuntimeException) e.getCause() : e;
            }
        };
    }
}
