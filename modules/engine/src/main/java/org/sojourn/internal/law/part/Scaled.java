package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;

/** A delay times a positive factor: the wait of a priority class. */
public final class Scaled extends Part {
    private final Part base;
    private final double factor;

    public Scaled(Part base, double factor) {
        this.base = base;
        this.factor = factor;
    }

    @Override
    public Complex transform(Complex s) {
        return base.transform(s.multiply(factor));
    }

    @Override
    public double mean() {
        return factor * base.mean();
    }

    @Override
    public double variance() {
        return factor * factor * base.variance();
    }

    @Override
    public double atom() {
        return base.atom();
    }

    @Override
    public double grain() {
        return factor * base.grain();
    }

    @Override
    public double lead() {
        return factor * base.lead();
    }

    @Override
    public double quiet() {
        return factor * base.quiet();
    }
}
