package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;

/** With some chance an exponential delay, and otherwise none: a service, or the wait of an M/M/c queue. */
public final class Phase extends Part {
    private final double chance;
    private final double meanIfAny;

    public Phase(double chance, double meanIfAny) {
        this.chance = chance;
        this.meanIfAny = meanIfAny;
    }

    @Override
    public Complex transform(Complex s) {
        double re = 1 + s.getReal() * meanIfAny;
        double im = s.getImaginary() * meanIfAny;
        double norm = re > 0 ? chance / (re * re + im * im) : Double.NaN;
        return new Complex(1 - chance + norm * re, -norm * im);
    }

    @Override
    public double mean() {
        return chance * meanIfAny;
    }

    @Override
    public double variance() {
        return chance * (2 - chance) * meanIfAny * meanIfAny;
    }

    @Override
    public double atom() {
        return 1 - chance;
    }
}
