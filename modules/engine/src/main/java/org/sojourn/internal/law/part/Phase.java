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
        Complex denominator = s.multiply(meanIfAny).add(1);
        return denominator.getReal() > 0
                ? denominator.reciprocal().multiply(chance).add(1 - chance)
                : Complex.NaN;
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
