package org.sojourn.internal.solve;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Parallel;

/** A way to solve one {@link Component}, prepared once for all right-hand sides. */
interface Method {
    /** With fewer entries to read than this, a second thread costs more than it saves. */
    int LEAST_SHARED_WORK = 50_000;

    /**
     * Replaces each right-hand side, which has no negative entry and is not all 0, by a new array
     * with its solution. Neither may be changed afterwards.
     *
     * @return a bound on the relative error of any entry, or for an elimination the relative residual
     */
    double solve(Side side, double[][] vectors, @Nullable Guess guess);

    /**
     * Returns work that may run beside a solve for visits, and quickens later sums for the likely right-hand side.
     *
     * @param likely gives that right-hand side, or none
     */
    default Runnable rehearsal(Supplier<double[][]> likely) {
        return () -> {};
    }

    /** Calls the task for each of so many vectors, side by side if the work is worth it. */
    static void forEach(int vectors, int work, IntConsumer task) {
        if (work < LEAST_SHARED_WORK) {
            for (int index = 0; index < vectors; index++) {
                task.accept(index);
            }
        } else {
            Parallel.run(vectors, task);
        }
    }
}
