package org.sojourn.plugin.internal.filter;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.task.Tasks;

/**
 * A filter's slow work. Gephi filters under the write lock and offers no Cancel, so what is not done in a moment is
 * done in the background, and the filter then runs again. The latest answer is kept.
 */
final class Preparation {
    private final String title;
    private final Runnable filterAgain;
    private @Nullable Object asked;
    private CompletableFuture<Sieve> answer = new CompletableFuture<>();
    private volatile Runnable cancel = () -> {};

    Preparation(String title, Runnable filterAgain) {
        this.title = title;
        this.filterAgain = filterAgain;
    }

    /** Returns what the work yields, or nothing yet. The question stands for all that the work depends on. */
    synchronized Optional<Sieve> of(Object question, Duration patience, Function<Progress, Sieve> work) {
        if (!question.equals(asked)) {
            cancel.run();
            asked = null;
            answer = start(patience, work);
            asked = question;
        }
        if (answer.isCompletedExceptionally()) {
            // The failure is told once, and then the work may be tried again.
            asked = null;
        }
        return answer.isDone() ? Optional.of(answer.join()) : Optional.empty();
    }

    void cancel() {
        cancel.run();
    }

    private CompletableFuture<Sieve> start(Duration patience, Function<Progress, Sieve> work) {
        long start = System.nanoTime();
        try {
            return CompletableFuture.completedFuture(work.apply(new Progress() {
                @Override
                public boolean isCancelled() {
                    return System.nanoTime() - start >= patience.toNanos();
                }
            }));
        } catch (CancellationException tooSlow) {
            CompletableFuture<Sieve> later = new CompletableFuture<>();
            cancel = Tasks.run(title, progress -> settle(later, work, progress), settled -> filterAgain.run());
            return later;
        }
    }

    private static boolean settle(CompletableFuture<Sieve> later, Function<Progress, Sieve> work, Progress progress) {
        try {
            return later.complete(work.apply(progress));
        } catch (CancellationException e) {
            return later.completeExceptionally(new InputException(SojournFilter.TEXTS.get("cancelled")));
        } catch (RuntimeException | OutOfMemoryError e) {
            return later.completeExceptionally(e);
        }
    }
}
