package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Two independent delays, one after the other. */
public final class Sum extends Part {
    private final Part first;
    private final Part second;

    private Sum(Part first, Part second) {
        this.first = first;
        this.second = second;
    }

    /** Adds two delays, where null is no delay. */
    public static @Nullable Part of(@Nullable Part first, @Nullable Part second) {
        if (first == null) {
            return second;
        }
        return second == null ? first : new Sum(first, second);
    }

    @Override
    public Complex transform(Complex s) {
        return first.transform(s).multiply(second.transform(s));
    }

    @Override
    public double[] tabulate(Line line) {
        return Transform.multiply(line.spectrum(first).clone(), line.spectrum(second));
    }

    @Override
    public double mean() {
        return first.mean() + second.mean();
    }

    @Override
    public double variance() {
        return first.variance() + second.variance();
    }

    @Override
    public double atom() {
        return first.atom() * second.atom();
    }

    @Override
    public double grain() {
        return Math.max(first.grain(), second.grain());
    }

    @Override
    public double lead() {
        return first.lead() + second.lead();
    }

    @Override
    public double quiet() {
        return first.quiet() + second.quiet();
    }
}
