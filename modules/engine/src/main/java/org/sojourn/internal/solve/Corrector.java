package org.sojourn.internal.solve;

/** An iterative solver whose answers are only proposals: {@link Iteration} checks them. Safe for several threads. */
interface Corrector {
    /**
     * Adds to {@code correction}, which starts as 0, until no entry of the residual exceeds the target.
     *
     * @param residual the right-hand side, with a largest magnitude of 1; may be overwritten
     * @return false if it gave up because it converged too slowly
     */
    boolean correct(Side side, double[] residual, double target, double[] correction);
}
