package org.sojourn.internal.solve;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;
import org.sojourn.internal.work.Parallel;

/** A way to solve one {@link Block}, prepared once for all right-hand sides. */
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

    /** Calls the solver with each vector's index, side by side if the work is worth it; returns the worst error. */
    static double solveEach(double[][] vectors, int work, IntToDoubleFunction solver) {
        double[] errors = new double[vectors.length];
        if (work < LEAST_SHARED_WORK) {
            for (int index = 0; index < errors.length; index++) {
                errors[index] = solver.applyAsDouble(index);
            }
        } else {
            Parallel.run(errors.length, index -> errors[index] = solver.applyAsDouble(index));
        }
        return Doubles.largest(errors);
    }
}
