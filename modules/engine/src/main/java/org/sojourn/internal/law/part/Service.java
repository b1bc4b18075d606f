package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import org.sojourn.model.PacketSize;

/** The time that a link takes to send one packet. */
public final class Service {
    /** Links of one speed share it. */
    final Transform lessOne = s -> transformLessOne(s, 0);

    private final double[] times;
    private final double[] shares;
    private final PacketSize size;
    private final double perByte;
    private final double mean;

    public Service(PacketSize size, double msPerByte) {
        this.size = size;
        this.perByte = msPerByte;
        this.times = size.sizes();
        this.shares = size.shares();
        this.mean = size.mean() * msPerByte;
        for (int i = 0; i < times.length; i++) {
            times[i] *= msPerByte;
        }
    }

    boolean isExponential() {
        return times.length == 0;
    }

    double mean() {
        return mean;
    }

    double moment(int power) {
        return size.moment(power) * Math.pow(perByte, power);
    }

    /** Returns the longest of the fixed times; 0 for exponential sizes. */
    double longest() {
        return isExponential() ? 0 : times[times.length - 1];
    }

    double variance() {
        return size.variance() * perByte * perByte;
    }

    double shareOfShortest() {
        return shares[0];
    }

    double shortest() {
        return isExponential() ? 0 : times[0];
    }

    /** Returns the transform of the time beyond an offset, less 1. Exponential sizes take no offset. */
    Complex transformLessOne(Complex s, double offset) {
        if (isExponential()) {
            Complex z = s.multiply(mean);
            return z.getReal() > -1 ? z.negate().divide(z.add(1)) : Complex.NaN;
        }
        Complex sum = Complex.ZERO;
        for (int i = 0; i < times.length; i++) {
            sum = sum.add(Part.expm1(s.multiply(offset - times[i])).multiply(shares[i]));
        }
        return sum;
    }

    /** Returns the chance of exactly this many Poisson arrivals during one service. */
    double arrivals(double rate, int count) {
        if (isExponential()) {
            double load = rate * mean;
            return Math.pow(load / (1 + load), count) / (1 + load);
        }
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            double load = rate * times[i];
            sum += shares[i] * Math.exp(count * Math.log(load) - load - Gamma.logGamma(count + 1.0));
        }
        return sum;
    }

    /** Returns a number of arrivals during one service that is all but never reached. */
    double mostArrivals(double rate) {
        double load = rate * (isExponential() ? mean : longest());
        return isExponential() ? 90 * (1 + load) : 40 + load + 14 * Math.sqrt(load);
    }
}
