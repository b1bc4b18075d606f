package org.sojourn.internal.packets;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.RandomStream;

/** Draws the load-independent delays of nodes or links: fixed, or gamma where they have a standard deviation. */
final class DelayDraws {
    /** A gamma law this many deviations above 0 is nearly symmetric, and can be shifted towards 0. */
    private static final double CLEAR_OF_ZERO = 3;

    private final double[] means;
    private final @Nullable GammaDistribution[] laws;
    private final double[] meansOnClock;
    private final double[] spreadKept;

    DelayDraws(int count, IntToDoubleFunction mean, IntToDoubleFunction deviation, Wires wires, RandomStream random) {
        means = new double[count];
        laws = new GammaDistribution[count];
        meansOnClock = new double[count];
        spreadKept = new double[count];
        for (int i = 0; i < count; i++) {
            means[i] = mean.applyAsDouble(i);
            meansOnClock[i] = wires.factor * means[i];
            double spread = deviation.applyAsDouble(i);
            double shape = Math.pow(means[i] / spread, 2);
            if (shape > 0 && Double.isFinite(shape)) {
                laws[i] = new GammaDistribution(random, shape, means[i] / shape);
                // A shortened random delay keeps enough of its spread to shuffle packets as it did.
                spreadKept[i] = wires.areShortened() ? Math.min(1, wires.longest / spread) : 1;
                meansOnClock[i] = Math.max(meansOnClock[i], spreadKept[i] * Math.min(CLEAR_OF_ZERO * spread, means[i]));
            }
        }
    }

    double draw(int element) {
        GammaDistribution law = laws[element];
        return law == null ? means[element] : law.sample();
    }

    /** Returns how far a delay that was drawn moves the clock: see {@link Wires}. */
    double onClock(int element, double drawn) {
        return laws[element] == null
                ? meansOnClock[element]
                : Math.max(0, meansOnClock[element] + spreadKept[element] * (drawn - means[element]));
    }
}
