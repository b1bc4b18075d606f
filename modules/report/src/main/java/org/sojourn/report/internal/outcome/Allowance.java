package org.sojourn.report.internal.outcome;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;

/** Gives an extra, such as a chart, a limited time, so that it never costs far more than the result itself. */
public final class Allowance implements Progress {
    private final Progress outer;
    private final long end;

    private Allowance(Progress outer, Duration time) {
        this.outer = outer;
        this.end = System.nanoTime() + time.toNanos();
    }

    /** Returns what the work finds, or nothing if it is too large or too slow. Cancelling from outside still throws. */
    public static <T> Optional<T> within(Duration time, Progress outer, Function<Progress, Optional<T>> work) {
        try {
            return work.apply(new Allowance(outer, time));
        } catch (CancellationException outOfTime) {
            outer.checkCancelled();
            return Optional.empty();
        } catch (InputException tooLarge) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isCancelled() {
        return outer.isCancelled() || System.nanoTime() - end > 0;
    }
}
