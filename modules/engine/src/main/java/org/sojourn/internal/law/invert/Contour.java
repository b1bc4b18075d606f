package org.sojourn.internal.law.invert;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.part.Transform;

/**
 * Evenly spaced points on a vertical line of the complex plane, at which a transform gives the Fourier series of a
 * damped tail. One contour serves the times from 0.2 to 0.4 of its period. A spectrum is a transform's values at those
 * points, real and imaginary parts in turn.
 */
public final class Contour implements Transform.Line {
    /** The highest level. Each level has four times the points of the one before. */
    public static final int FINEST = 5;
    /** The damping over one period: later periods fold back with weight exp(-24). */
    public static final double DAMPING = 24;

    private static final int FEWEST_POINTS = 128;
    private static final double LATEST_SHARE = 0.4;

    private final Contours owner;
    private final double period;
    private final double real;
    private final int points;
    private final Map<Object, double[]> spectra = new ConcurrentHashMap<>();

    Contour(Contours owner, double period, double real, int points) {
        this.owner = owner;
        this.period = period;
        this.real = real;
        this.points = points;
    }

    /** Returns the power of two that is the period for this time. */
    static int band(double time) {
        return Math.getExponent(time / LATEST_SHARE) + 1;
    }

    public static int points(int level) {
        return FEWEST_POINTS << (2 * level);
    }

    @Override
    public int points() {
        return points;
    }

    public double period() {
        return period;
    }

    /** Returns the real part of every point. */
    public double real() {
        return real;
    }

    /** Returns the imaginary part of a point. */
    public double frequency(int point) {
        return point * (2 * Math.PI / period);
    }

    @Override
    public Complex point(int point) {
        return new Complex(real, frequency(point));
    }

    @Override
    public double[] spectrum(Transform transform) {
        double[] spectrum = spectra.get(transform);
        if (spectrum == null) {
            owner.checkCancelled();
            spectrum = transform.tabulate(this);
            remember(transform, spectrum);
        }
        return spectrum;
    }

    /** Returns a spectrum that was remembered, unless memory has run short since. */
    public double @Nullable [] recall(Object key) {
        return spectra.get(key);
    }

    public void remember(Object key, double[] spectrum) {
        owner.charge(spectrum.length / 2);
        spectra.put(key, spectrum);
    }

    void forget() {
        spectra.clear();
    }
}
