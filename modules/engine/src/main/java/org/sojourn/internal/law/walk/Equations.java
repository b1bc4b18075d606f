package org.sojourn.internal.law.walk;

import org.sojourn.model.Progress;

/**
 * Solves x(i) = Σ factor(arc) x(next) with x(END) = 1, in complex numbers, for factors no larger than the arcs'
 * chances. Arrays hold real and imaginary parts in turn. An instance can serve several threads.
 */
interface Equations {
    /** Fills x, and returns an estimate of its error. */
    double solve(double[] factors, double[] x);

    /** Returns about how many complex multiplications one solve takes. */
    double cost();

    static Equations of(Walks walks, Progress progress) {
        Equations direct = walks.acyclic ? null : Elimination.plan(walks, progress);
        return direct != null ? direct : new Sweeping(walks);
    }
}
