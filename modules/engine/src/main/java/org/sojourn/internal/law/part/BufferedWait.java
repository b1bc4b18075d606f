package org.sojourn.internal.law.part;

import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The wait of the packets that an M/G/1/K queue accepts, for K of 2 or more.
 *
 * <p>Let B be the service's transform, p(j) the chance of finding j packets, and R(s) the transform of the service
 * left while K - 1 are held, per packet served. The balance equations of those transforms telescope to
 *
 * <pre>W(s) = (p(0) s - rate^2 B^(K-1) (R(0) - R(s))) / (s - rate + rate B)</pre>
 *
 * <p>R involves only the fullest states, so the cost does not grow with K.
 */
public final class BufferedWait extends Part {
    private static final int MOST_TERMS = 1_000_000;
    private static final double NEVER_FOUND = 1e-25;
    /** Below this value of |s| times a full buffer's work the formula cancels, and two moments are as good. */
    private static final double NEAR_ZERO = 1e-4;
    /** Beyond this load the backward recursion is too long, and s is small enough beside the rate to do without. */
    private static final double SWAMPING_LOAD = 1000;

    private final double rate;
    private final Service service;
    private final long buffer;
    private final double mean;
    private final double variance;
    private final double empty;
    private final double lead;
    /** The chance of n arrivals during a service. */
    private final double[] arrivals;
    /** The chance that a service starts n packets short of K - 1. */
    private final double[] starts;

    private final boolean swamped;
    private final double leftAtZero;

    /** Takes the arrivals per millisecond, the law of what accepted packets find, and their wait's moments. */
    public BufferedWait(
            double rate, Service service, long buffer, LongToDoubleFunction found, double mean, double variance) {
        this.rate = rate;
        this.service = service;
        this.buffer = buffer;
        this.variance = variance;
        this.swamped = rate * service.mean() > SWAMPING_LOAD;
        this.lead = Math.max(0.0, fewestFound(found, buffer) - 1.0) * service.shortest();
        this.mean = mean - lead;
        this.empty = lead > 0 ? 0 : found.applyAsDouble(0);
        int most = (int)
                Math.min(service.mostArrivals(rate), swamped ? Math.min((double) buffer, MOST_TERMS) : MOST_TERMS);
        this.starts = new double[(int) Math.min(most, buffer - 1)];
        for (int n = 0; n < starts.length; n++) {
            long held = buffer - 1 - n;
            starts[n] = found.applyAsDouble(held) + (held == 1 ? found.applyAsDouble(0) : 0);
        }
        this.arrivals = new double[most];
        for (int n = 0; n < arrivals.length; n++) {
            arrivals[n] = service.arrivals(rate, n);
        }
        this.leftAtZero = left(Complex.ZERO, Complex.ONE).getReal();
    }

    private static long fewestFound(LongToDoubleFunction found, long buffer) {
        long low = 0;
        long high = found.applyAsDouble(0) < NEVER_FOUND ? buffer - 1 : 0;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (found.applyAsDouble(middle) < NEVER_FOUND) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public Complex transform(Complex s) {
        if (s.abs() * buffer * service.mean() < NEAR_ZERO) {
            return s.multiply(variance / 2).subtract(mean).multiply(s).exp();
        }
        double shortest = service.shortest();
        Complex lessOne = service.transformLessOne(s, 0);
        Complex full = log1p(service.transformLessOne(s, shortest))
                .multiply(buffer - 1.0)
                .subtract(s.multiply((buffer - 1) * shortest - lead))
                .exp();
        Complex cut = left(s, lessOne.add(1)).subtract(leftAtZero).multiply(full);
        return s.multiply(empty).add(cut.multiply(rate * rate)).divide(s.add(lessOne.multiply(rate)));
    }

    /** Returns R(s). Its terms obey (rate - s) r(n) = rate r(n - 1) - arrivals(n), run in the stable direction. */
    private Complex left(Complex s, Complex served) {
        Complex gap = s.negate().add(rate);
        boolean backward = gap.abs() < rate && !swamped;
        Complex ratio = backward ? gap.divide(rate) : gap.reciprocal().multiply(rate);
        double re = backward ? 0 : served.getReal();
        double im = backward ? 0 : served.getImaginary();
        double sumRe = 0;
        double sumIm = 0;
        int steps = backward ? arrivals.length - 1 : starts.length;
        for (int step = 0; step < steps; step++) {
            int n = backward ? steps - 1 - step : step;
            double before = backward ? re : re - arrivals[n];
            re = before * ratio.getReal() - im * ratio.getImaginary() + (backward ? arrivals[n + 1] : 0);
            im = before * ratio.getImaginary() + im * ratio.getReal();
            sumRe += n < starts.length ? starts[n] * re : 0;
            sumIm += n < starts.length ? starts[n] * im : 0;
        }
        return new Complex(sumRe / rate, sumIm / rate);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public double atom() {
        return empty;
    }

    @Override
    public double grain() {
        return service.longest();
    }

    @Override
    public double lead() {
        return lead;
    }
}
