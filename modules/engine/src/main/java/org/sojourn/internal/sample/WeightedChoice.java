package org.sojourn.internal.sample;

import java.util.Arrays;

/** Picks an index in proportion to its weight, in constant expected time (Chen and Asau's guide table). */
public final class WeightedChoice {
    private final double[] cumulative;
    private final int[] guide;
    private final double total;

    /** Takes weights of 0 or more. An index of weight 0 is never picked. */
    public WeightedChoice(double[] weights) {
        total = Arrays.stream(weights).sum();
        cumulative = new double[weights.length];
        guide = new int[weights.length];
        double sum = 0;
        int last = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i];
            cumulative[i] = sum / total;
            last = weights[i] > 0 ? i : last;
        }
        // Rounding must not leave a gap below 1.
        Arrays.fill(cumulative, last, weights.length, Double.POSITIVE_INFINITY);
        int index = 0;
        for (int slot = 0; slot < guide.length; slot++) {
            while (cumulative[index] <= (double) slot / guide.length) {
                index++;
            }
            guide[slot] = index;
        }
    }

    /** Returns the sum of the weights, which must be positive for {@link #pick}. */
    public double total() {
        return total;
    }

    /** Returns the index that a uniform number from 0 up to 1 falls on. */
    public int pick(double uniform) {
        int index = guide[(int) (uniform * guide.length)];
        while (cumulative[index] <= uniform) {
            index++;
        }
        return index;
    }
}
