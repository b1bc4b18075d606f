package org.sojourn.internal.sample;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Half-widths of 95 % confidence intervals, from independent batches. */
public final class Intervals {
    private final int batches;
    private final double quantile;

    public Intervals(int batches) {
        this.batches = batches;
        quantile = batches < 2
                ? Double.NaN
                : new org.apache.commons.math3.distribution.TDistribution(null, batches - 1.0)
                        .inverseCumulativeProbability(0.975);
    }

    /** Returns the half-width for a weighted mean of the batches' values, by the delta method. */
    public double halfWidth(double estimate, IntToDoubleFunction value, IntToDoubleFunction weight) {
        double total = IntStream.range(0, batches).mapToDouble(weight).sum();
        double squares = 0;
        int informed = 0;
        for (int batch = 0; batch < batches; batch++) {
            if (weight.applyAsDouble(batch) > 0) {
                squares += Math.pow(weight.applyAsDouble(batch) / total * (value.applyAsDouble(batch) - estimate), 2);
                informed++;
            }
        }
        return informed < 2 ? Double.NaN : quantile * Math.sqrt(squares * batches / (batches - 1));
    }
}
