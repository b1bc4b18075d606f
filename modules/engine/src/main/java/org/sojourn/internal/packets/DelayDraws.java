package org.sojourn.internal.packets;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.RandomStream;

/** Draws the load-independent delays of nodes or links: fixed, or gamma where they have a standard deviation. */
final class DelayDraws {
    private final double[] means;
    private final @Nullable GammaDistribution[] laws;

    DelayDraws(double[] means, double[] deviations, RandomStream random) {
        this.means = means;
        laws = new GammaDistribution[means.length];
        for (int i = 0; i < means.length; i++) {
            double shape = Math.pow(means[i] / deviations[i], 2);
            if (shape > 0 && Double.isFinite(shape)) {
                laws[i] = new GammaDistribution(random, shape, means[i] / shape);
            }
        }
    }

    double draw(int element) {
        GammaDistribution law = laws[element];
        return law == null ? means[element] : law.sample();
    }
}
