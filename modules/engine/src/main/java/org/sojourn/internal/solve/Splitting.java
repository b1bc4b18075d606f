package org.sojourn.internal.solve;

/** A cheap approximation {@code M} of one side's matrix {@code A}. One thread at a time may use it. */
interface Splitting {
    /** Replaces v by {@code M⁻¹v}. */
    void invert(double[] values);

    /** Replaces v by {@code v − M⁻¹Av} if this acts on the left, otherwise by {@code v − AM⁻¹v}. */
    void iterate(double[] values);

    boolean actsOnLeft();
}
