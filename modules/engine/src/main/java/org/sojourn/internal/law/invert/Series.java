package org.sojourn.internal.law.invert;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Erf;

/**
 * The Fourier series of a tail, made from the tail's own transform. A smooth filter keeps the ringing of a jump or a
 * kink close to it. What a second, earlier filter would change measures the error.
 */
public final class Series {
    /** The share of a contour's points that the filter passes. */
    public static final double PASSED = 0.625;

    private static final double EARLIER = 0.375;
    private static final double WIDTH = 0.075;
    /** At a jump the error is about three times the difference between the filters; elsewhere it is less. */
    private static final double SAFETY = 3;

    /** The most that a ripple moves a tail, as a share of the fall over one period. */
    private static final double RIPPLE = 0.5;

    private static final double ROUNDING = 2e-16;
    private static final Map<Integer, double[]> FILTERS = new ConcurrentHashMap<>();

    private final Contour contour;
    private final double[] terms;
    private final double[] filters;
    private final double size;

    /** Takes over the spectrum of a law whose total is the weight. */
    public Series(Contour contour, double[] spectrum, double weight) {
        this.contour = contour;
        this.terms = spectrum;
        this.filters = FILTERS.computeIfAbsent(contour.points(), Series::filters);
        this.size = Math.max(weight, spectrum[0]);
        double real = contour.real();
        double step = contour.frequency(1);
        for (int k = 0; k < contour.points(); k++) {
            double frequency = k * step;
            double scale = (k == 0 ? 1 : 2) / (contour.period() * (real * real + frequency * frequency));
            double re = weight - spectrum[2 * k];
            double im = -spectrum[2 * k + 1];
            terms[2 * k] = scale * (re * real + im * frequency);
            terms[2 * k + 1] = scale * (im * real - re * frequency);
        }
    }

    private static double[] filters(int points) {
        double[] filters = new double[2 * points];
        for (int k = 0; k < points; k++) {
            double place = (double) k / points;
            filters[2 * k] = k == 0 ? 1 : Erf.erfc((place - PASSED) / WIDTH) / 2;
            filters[2 * k + 1] = k == 0 ? 0 : filters[2 * k] - Erf.erfc((place - EARLIER) / WIDTH) / 2;
        }
        return filters;
    }

    public Contour contour() {
        return contour;
    }

    /** Returns the tail of a law that may ripple. Ripples too fine for the contour look smooth to both filters. */
    public Tail at(double time, double grain) {
        if (grain == 0 || grain * (PASSED - EARLIER) * contour.points() >= contour.period()) {
            return at(time);
        }
        double fall = at(time - grain / 2).value() - at(time + grain / 2).value();
        return at(time).plus(new Tail(0, RIPPLE * Math.abs(fall)));
    }

    public Tail at(double time) {
        double angle = contour.frequency(1) * time;
        double turnRe = Math.cos(angle);
        double turnIm = Math.sin(angle);
        double re = 1;
        double im = 0;
        double sum = 0;
        double doubtRe = 0;
        double doubtIm = 0;
        for (int k = 0; k < terms.length; k += 2) {
            double termRe = terms[k] * re - terms[k + 1] * im;
            sum += filters[k] * termRe;
            doubtRe += filters[k + 1] * termRe;
            doubtIm += filters[k + 1] * (terms[k] * im + terms[k + 1] * re);
            double turned = re * turnRe - im * turnIm;
            im = re * turnIm + im * turnRe;
            re = turned;
        }
        double undamp = Math.exp(contour.real() * time);
        double doubt = SAFETY * undamp * (Math.abs(doubtRe) + Math.abs(doubtIm));
        return new Tail(undamp * sum, doubt + rounding(time));
    }

    /** Returns the part of the error that more points would not remove. */
    public double rounding(double time) {
        return ROUNDING * size * Math.exp(contour.real() * time);
    }
}
