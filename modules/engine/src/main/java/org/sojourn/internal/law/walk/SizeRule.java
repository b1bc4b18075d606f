package org.sojourn.internal.law.walk;

import org.apache.commons.math3.complex.Complex;
import org.sojourn.internal.law.invert.Contour;

/**
 * Averages a transform over the size that a packet keeps. Fixed sizes are simply listed. An exponential size is
 * integrated along a ray turned half way against s, where neither its density nor exp(-s size B) oscillates much.
 */
final class SizeRule {
    private static final double SPACING = 0.24;
    private static final double LOWEST = -2.9;
    private static final double DENSITY_GONE = 32;
    /** Sending times up to this many periods are integrated accurately. */
    private static final double MEANS_COVERED = 2;

    final Complex[] bytes;
    final Complex[] weights;

    private SizeRule(int count) {
        this.bytes = new Complex[count];
        this.weights = new Complex[count];
    }

    /** Returns about how many sizes a rule has. */
    static int count(Walks walks) {
        if (!walks.dependsOnSize()) {
            return 1;
        }
        return walks.sizes.exponential ? 50 : walks.sizes.bytes.length;
    }

    static SizeRule single() {
        SizeRule rule = new SizeRule(1);
        rule.bytes[0] = Complex.ZERO;
        rule.weights[0] = Complex.ONE;
        return rule;
    }

    static SizeRule of(Sizes sizes, Contour contour, int point, double longestMean) {
        if (sizes.exponential) {
            return exponential(sizes.mean, contour, point, longestMean);
        }
        SizeRule rule = new SizeRule(sizes.bytes.length);
        for (int i = 0; i < sizes.bytes.length; i++) {
            rule.bytes[i] = new Complex(sizes.bytes[i]);
            rule.weights[i] = new Complex(sizes.shares[i]);
        }
        return rule;
    }

    /** The nodes are analytic in s, so the rule's own error is a transform too, and inversion does not magnify it. */
    private static SizeRule exponential(double mean, Contour contour, int point, double longestMean) {
        Complex ray = contour.point(point).divide(contour.real()).sqrt().reciprocal();
        double farthest = Math.sqrt(contour.frequency(contour.points()) / contour.real());
        double scale = 1 / (farthest * Math.max(3, MEANS_COVERED * longestMean * contour.real()));
        int count = (int) ((Math.log(DENSITY_GONE / (scale * ray.getReal())) - LOWEST) / SPACING) + 1;
        SizeRule rule = new SizeRule(count);
        Complex total = Complex.ZERO;
        for (int i = 0; i < count; i++) {
            double place = LOWEST + i * SPACING;
            Complex size = ray.multiply(scale * Math.exp(place - Math.exp(-place)));
            rule.bytes[i] = size.multiply(mean);
            rule.weights[i] = size.negate().exp().multiply(size).multiply(1 + Math.exp(-place));
            total = total.add(rule.weights[i]);
        }
        for (int i = 0; i < count; i++) {
            rule.weights[i] = rule.weights[i].divide(total);
        }
        return rule;
    }
}
