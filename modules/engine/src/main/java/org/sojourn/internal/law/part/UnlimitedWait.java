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
        Complex lessOne = service.transformLessOne(s, 0);
        double[] value = {lessOne.getReal(), lessOne.getImaginary()};
        fromService(value, 0, s);
        return new Complex(value[0], value[1]);
    }

    @Override
    public double[] tabulate(Line line) {
        double[] spectrum = line.spectrum(service.lessOne).clone();
        for (int k = 0; k < line.points(); k++) {
            fromService(spectrum, 2 * k, line.point(k));
        }
        return spectrum;
    }

    /** Replaces the service's transform less 1, at one place of a spectrum, by the wait's transform. */
    private void fromService(double[] spectrum, int at, Complex s) {
        double x = s.getReal();
        double y = s.getImaginary();
        double scale = rate / (x * x + y * y);
        double re = 1 + scale * (spectrum[at] * x + spectrum[at + 1] * y);
        double im = scale * (spectrum[at + 1] * x - spectrum[at] * y);
        double norm = y == 0 && !(re > 0) ? Double.NaN : idle / (re * re + im * im);
        spectrum[at] = norm * re;
        spectrum[at + 1] = -norm * im;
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
