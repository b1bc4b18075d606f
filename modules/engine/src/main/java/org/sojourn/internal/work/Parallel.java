package org.sojourn.internal.work;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Runs numbered blocks of work on all cores. Callers fix the blocks and combine them in order, so that results do not
 * depend on the number of threads. Work started from inside a block stays on its thread.
 */
public final class Parallel {
    /** The system property that limits the number of threads. */
    public static final String THREADS = "sojourn.threads";

    private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

    private Parallel() {}

    /** Returns how many threads a call from here would use. */
    public static int threads() {
        return INSIDE.get()
                ? 1
                : Math.max(1, Integer.getInteger(THREADS, Runtime.getRuntime().availableProcessors()));
    }

    /** Runs blocks 0 to count - 1, waits for all, and rethrows the first failure as it is. */
    public static void run(int count, IntConsumer block) {
        int workers = count <= 1 ? 1 : Math.min(count, threads());
        if (workers <= 1) {
            IntStream.range(0, count).forEach(block);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        IntStream.range(0, workers).parallel().forEach(worker -> work(count, block, next, failure));
        Throwable thrown = failure.get();
        if (thrown instanceof Error) {
            throw (Error) thrown;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    private static void work(int count, IntConsumer block, AtomicInteger next, AtomicReference<Throwable> failure) {
        boolean wasInside = INSIDE.get();
        INSIDE.set(true);
        try {
            for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                block.accept(i);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            INSIDE.set(wasInside);
        }
    }
}
