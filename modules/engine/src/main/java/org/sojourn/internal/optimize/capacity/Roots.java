package org.sojourn.internal.optimize.capacity;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;

/** Roots of unknown magnitude. */
final class Roots {
    private static final double LOG_RANGE = 300;
    private static final int MOST_EVALUATIONS = 500;

    private Roots() {}

    /** Returns the positive number at which a rising function is 0, to full relative precision. */
    static double ofRising(DoubleUnaryOperator function, double guess) {
        UnivariateFunction byLog = log -> function.applyAsDouble(guess * Math.exp(log));
        double[] range = UnivariateSolverUtils.bracket(byLog, 0, -LOG_RANGE, LOG_RANGE, 1, 2, MOST_EVALUATIONS);
        return guess * Math.exp(new BrentSolver(1e-15, 1e-14, 0).solve(MOST_EVALUATIONS, byLog, range[0], range[1]));
    }
}
