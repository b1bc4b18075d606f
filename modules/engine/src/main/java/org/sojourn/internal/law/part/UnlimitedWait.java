package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;

/** The wait of a stable M/G/1 queue: the Pollaczek-Khinchine transform. */
public final class UnlimitedWait extends Part {
    private final double rate;
    private final Service service;
    private final double idle;

    private UnlimitedWait(double rate, Service service) {
        this.rate = rate;
        this.service = service;
        this.idle = 1 - rate * service.mean();
    }

    /** Returns the wait at this many arrivals per millisecond. */
    public static Part of(double rate, Service service) {
        double load = rate * service.mean();
        return service.isExponential()
                ? new Phase(load, service.mean() / (1 - load))
                : new UnlimitedWait(rate, service);
    }

    @Override
    public Complex transform(Complex s) {
        Complex denominator =
                service.transformLessOne(s, 0).multiply(rate).divide(s).add(1);
        boolean diverges = s.getImaginary() == 0 && !(denominator.getReal() > 0);
        return diverges ? Complex.NaN : denominator.reciprocal().multiply(idle);
    }

    @Override
    public double mean() {
        return rate * service.moment(2) / (2 * idle);
    }

    @Override
    public double variance() {
        return mean() * mean() + rate * service.moment(3) / (3 * idle);
    }

    @Override
    public double atom() {
        return idle;
    }
}
