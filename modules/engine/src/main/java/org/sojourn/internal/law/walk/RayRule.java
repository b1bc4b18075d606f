package org.sojourn.internal.law.walk;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.sojourn.internal.law.invert.Contour;

/**
 * Integrates over an exponential size along a ray turned half way against s, where neither its density nor
 * exp(-s size B) oscillates much. The nodes are analytic in s, so the rule's own error is a transform too, and
 * inversion does not magnify it.
 */
final class RayRule implements SizeRule {
    /** About how many sizes a rule has. */
    static final int USUAL_COUNT = 60;

    private static final double SPACING = 0.24;
    private static final double LOWEST = -2.9;
    private static final double DENSITY_GONE = 32;

    /** Sending times up to this many means are integrated accurately. */
    private static final double MEANS_COVERED = 2;

    /** In place of a time per byte, as the key of the weights. */
    private static final double WEIGHTS = -1;

    private final double mean;

    /** The nodes are spaced for sizes down to the mean over 2 to this power. */
    private final int fineness;

    private final double[] nodes;

    RayRule(double mean, Contour contour, double longestMean) {
        this.mean = mean;
        double farthest = Math.sqrt(contour.frequency(contour.points()) / contour.real());
        // Rounding lets chains with like means share their rows.
        this.fineness = Math.getExponent(farthest * Math.max(3, MEANS_COVERED * longestMean * contour.real())) + 1;
        double scale = Math.scalb(1.0, -fineness);
        double leastDecay = ray(contour.point(contour.points()), contour).getReal();
        this.nodes = new double[(int) ((Math.log(DENSITY_GONE / (scale * leastDecay)) - LOWEST) / SPACING) + 1];
        for (int i = 0; i < nodes.length; i++) {
            double place = LOWEST + i * SPACING;
            nodes[i] = scale * Math.exp(place - Math.exp(-place));
        }
    }

    private static Complex ray(Complex s, Contour contour) {
        return s.divide(contour.real()).sqrt().reciprocal();
    }

    @Override
    public int count() {
        return nodes.length;
    }

    @Override
    public void setWeight(Points points, int size, Row row) {
        copy(points, WEIGHTS, () -> weights(points), size, row);
    }

    @Override
    public void setSending(Points points, int size, double perByte, Row row) {
        copy(points, perByte, () -> sendings(points, perByte), size, row);
    }

    /** A table holds the real parts of one size's row and then the imaginary parts, size after size. */
    private void copy(Points points, double subject, Supplier<double[]> maker, int size, Row row) {
        Object key = List.of(subject, fineness, points.first, points.stride, points.width);
        double[] table = points.contour.recall(key);
        if (table == null) {
            table = maker.get();
            points.contour.remember(key, table);
        }
        System.arraycopy(table, 2 * size * points.width, row.re, 0, points.width);
        System.arraycopy(table, (2 * size + 1) * points.width, row.im, 0, points.width);
    }

    private double[] weights(Points points) {
        double[] table = new double[2 * nodes.length * points.width];
        Complex[] weights = new Complex[nodes.length];
        for (int place = 0; place < points.width; place++) {
            Complex ray = ray(points.get(place), points.contour);
            Complex total = Complex.ZERO;
            for (int i = 0; i < nodes.length; i++) {
                Complex size = ray.multiply(nodes[i]);
                weights[i] = decay(size).multiply(size).multiply(1 + Math.exp(-LOWEST - i * SPACING));
                total = total.add(weights[i]);
            }
            for (int i = 0; i < nodes.length; i++) {
                put(table, points, i, place, weights[i].divide(total));
            }
        }
        return table;
    }

    private double[] sendings(Points points, double perByte) {
        double[] table = new double[2 * nodes.length * points.width];
        for (int place = 0; place < points.width; place++) {
            Complex s = points.get(place);
            Complex rate = s.multiply(ray(s, points.contour)).multiply(mean * perByte);
            for (int i = 0; i < nodes.length; i++) {
                put(table, points, i, place, decay(rate.multiply(nodes[i])));
            }
        }
        return table;
    }

    /** Returns exp(-z), or 0 where that is too small to matter. */
    private static Complex decay(Complex z) {
        double size = z.getReal() > 2 * DENSITY_GONE ? 0 : Math.exp(-z.getReal());
        return size == 0
                ? Complex.ZERO
                : new Complex(size * Math.cos(z.getImaginary()), -size * Math.sin(z.getImaginary()));
    }

    private static void put(double[] table, Points points, int size, int place, Complex value) {
        table[2 * size * points.width + place] = value.getReal();
        table[(2 * size + 1) * points.width + place] = value.getImaginary();
    }
}
