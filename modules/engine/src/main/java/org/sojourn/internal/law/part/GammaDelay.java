package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;

/** A gamma delay. A narrow one is nearly a step, so most of its mean is split off as the lead. */
public final class GammaDelay extends Part {
    private static final double LEAD_DEVIATIONS = 12;
    private static final double QUIET_DEVIATIONS = 3;
    /** Where the rest's transform grows past this, the lead's factor has made the product zero anyway. */
    private static final double LARGEST_EXPONENT = 200;

    private static final int SERIES_TERMS = 18;

    private final double shape;
    private final double scale;
    private final double deviation;
    private final double rest;
    private final double lead;

    public GammaDelay(double mean, double deviation) {
        this.shape = (mean / deviation) * (mean / deviation);
        this.scale = deviation * deviation / mean;
        this.deviation = deviation;
        this.rest = Math.min(mean, LEAD_DEVIATIONS * deviation);
        this.lead = mean - rest;
    }

    @Override
    public Complex transform(Complex s) {
        Complex z = s.multiply(scale);
        if (z.getReal() <= -1) {
            return Complex.NaN;
        }
        if (lead == 0) {
            return log1p(z).multiply(-shape).exp();
        }
        Complex exponent = excessOverLog(z).multiply(shape).subtract(s.multiply(rest));
        return s.getReal() > 0 && exponent.getReal() > LARGEST_EXPONENT ? Complex.ZERO : exponent.exp();
    }

    /** Returns z - log(1 + z), which a large shape magnifies. */
    private static Complex excessOverLog(Complex z) {
        if (z.abs() > 0.1) {
            return z.subtract(log1p(z));
        }
        Complex sum = Complex.ZERO;
        for (int n = SERIES_TERMS; n >= 2; n--) {
            sum = sum.multiply(z).negate().add(1.0 / n);
        }
        return sum.multiply(z).multiply(z);
    }

    @Override
    public double mean() {
        return rest;
    }

    @Override
    public double variance() {
        return deviation * deviation;
    }

    @Override
    public double atom() {
        return 0;
    }

    @Override
    public double lead() {
        return lead;
    }

    @Override
    public double quiet() {
        return lead > 0 ? QUIET_DEVIATIONS * deviation : 0;
    }
}
