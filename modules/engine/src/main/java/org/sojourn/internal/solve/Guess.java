package org.sojourn.internal.solve;

/** Where an iteration for sums may start. A poor guess costs a little time and no accuracy. */
public interface Guess {
    /** Returns roughly the solution for one right-hand side in one state. */
    double of(int vector, int state);
}
