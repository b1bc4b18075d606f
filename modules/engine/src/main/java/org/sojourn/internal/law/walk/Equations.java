package org.sojourn.internal.law.walk;

import org.sojourn.internal.law.invert.Contours;

/**
 * Solves x(i) = Σ factor(arc) x(next) with x(END) = 1, in complex numbers, for factors no larger than the arcs'
 * chances. An instance can serve several threads, each with a solver of its own.
 */
interface Equations {
    /** Solves for rows of one width. */
    interface Solver {
        /** Fills x from the arcs' factors, and returns an estimate of its error. */
        double solve(Row[] factors, Row[] x);
    }

    Solver solver(int width);

    /** Returns about how many complex multiplications one point takes, if they are done a row at a time. */
    double cost();

    /** Returns how many rows a solver holds. */
    int rows();

    static Equations of(Walks walks, Contours contours) {
        if (walks.acyclic) {
            return new Substitution(walks);
        }
        Equations direct = Elimination.plan(walks, contours.progress());
        return direct != null ? direct : new Sweeping(walks, contours);
    }
}
