package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;

/**
 * A random delay in milliseconds. Only an atom at zero is placed exactly. Whatever is certain to pass first is split
 * off as its {@link #lead()}; every other method describes the rest.
 */
public abstract class Part implements Transform {
    /** The chance of a delay beyond {@link #reach()} is below this. */
    public static final double NEGLIGIBLE = 1e-19;

    private static final int LADDER_STEPS = 40;

    private volatile double reach = Double.NaN;

    /** Returns E[exp(-sX)], or NaN where s is real and that diverges. */
    @Override
    public abstract Complex transform(Complex s);

    public abstract double mean();

    public abstract double variance();

    /** Returns the chance of no delay. */
    public abstract double atom();

    /** Returns the fixed time that was split off. */
    public double lead() {
        return 0;
    }

    /** Returns a time that is all but surely exceeded, and before which the transform must not be inverted. */
    public double quiet() {
        return 0;
    }

    /** Returns the longest period with which the density ripples however late it is, or 0 if it does not. */
    public double grain() {
        return 0;
    }

    /** Returns a time that is all but never exceeded, by Chernoff's bound. */
    public final double reach() {
        if (Double.isNaN(reach)) {
            double best = Double.POSITIVE_INFINITY;
            double rate = 16 / Math.sqrt(variance());
            for (int i = 0; i < LADDER_STEPS; i++) {
                double growth = transform(new Complex(-rate)).getReal();
                double bound = (Math.log(Math.max(growth, 1)) - Math.log(NEGLIGIBLE)) / rate;
                if (growth > 0 && bound < best) {
                    best = bound;
                } else if (Double.isFinite(best)) {
                    break;
                }
                rate /= 2;
            }
            reach = best;
        }
        return reach;
    }

    /** Returns exp(z) - 1 without cancellation. */
    static Complex expm1(Complex z) {
        double half = Math.sin(z.getImaginary() / 2);
        double grown = Math.expm1(z.getReal());
        return new Complex(grown - 2 * half * half * (1 + grown), (1 + grown) * Math.sin(z.getImaginary()));
    }

    /** Returns log(1 + z) without cancellation. */
    static Complex log1p(Complex z) {
        double x = z.getReal();
        double y = z.getImaginary();
        double modulus = z.abs() < 0.5 ? Math.log1p(x * (2 + x) + y * y) / 2 : Math.log(Math.hypot(1 + x, y));
        return new Complex(modulus, Math.atan2(y, 1 + x));
    }
}
