package org.sojourn.internal.solve;

/**
 * A cheap approximation {@code MN} of one side's matrix {@code A}, so that {@code M⁻¹AN⁻¹} is near the identity. One
 * thread at a time may use it.
 */
interface Splitting {
    /** Replaces v by {@code M⁻¹v}. */
    void invertLeft(double[] values);

    /** Replaces v by {@code N⁻¹v}. */
    void invertRight(double[] values);

    /** Sets the image to {@code M⁻¹AN⁻¹v}. */
    void multiply(double[] values, double[] image);
}
