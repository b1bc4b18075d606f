package org.sojourn.internal.sample;

import java.util.Arrays;

/**
 * Chosen quantiles of a correlated series, with intervals. How much the share of values above a quantile varies from
 * batch to batch gives an interval for its level, and the sketch turns that into one for its value (Woodruff's method).
 */
public final class Quantiles {
    private static final double NORMAL_975 = 1.96;
    /** Fewer values than this give no threshold worth counting against. */
    private static final int LEAST_FOR_THRESHOLD = 50;

    private final QuantileSketch sketch = new QuantileSketch();
    private final double[] levels;
    private double[] thresholds = {};
    private Tally[] above = {};
    private int batch;

    /** Takes levels between 0 and 1, and keeps the array. */
    public Quantiles(double[] levels) {
        this.levels = levels;
    }

    /** Adds a value, with batches as for {@link Tally}. */
    public void add(int inBatch, double value) {
        if (inBatch != batch && sketch.count() >= LEAST_FOR_THRESHOLD) {
            moveThresholds();
        }
        batch = inBatch;
        sketch.add(value);
        for (int i = 0; i < above.length; i++) {
            above[i].add(inBatch, value > thresholds[i] ? 1 : 0);
        }
    }

    /** Returns the quantile at one of the levels. It has no interval where too few values lie beyond it. */
    public Estimate get(int index) {
        double level = levels[index];
        double value = sketch.quantile(level);
        double margin = NORMAL_975 * Math.sqrt(level * (1 - level) / sketch.count());
        if (margin >= Math.min(level, 1 - level)) {
            return new Estimate(value, Double.NaN);
        }
        if (above.length > 0 && above[index].mean().halfWidth() > margin) {
            margin = above[index].mean().halfWidth();
        }
        double lower = sketch.quantile(Math.max(0, level - margin));
        double upper = sketch.quantile(Math.min(1, level + margin));
        // The wider side, since the interval is written as symmetric and a step in the law makes it lopsided.
        return new Estimate(value, Math.max(upper - value, value - lower));
    }

    private void moveThresholds() {
        thresholds = Arrays.stream(levels).map(sketch::quantile).toArray();
        if (above.length == 0) {
            above = Arrays.stream(levels).mapToObj(level -> new Tally()).toArray(Tally[]::new);
        }
    }
}
