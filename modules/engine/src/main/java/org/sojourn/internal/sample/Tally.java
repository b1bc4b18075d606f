package org.sojourn.internal.sample;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The mean, standard deviation and sum of a correlated series, with intervals by batch means, in constant memory. A run
 * is cut into {@link #BATCHES} stretches of equal length, taken as independent; values within one need not be.
 */
public final class Tally {
    /** Few enough to be long, and enough for Student's factor to be near its limit. */
    public static final int BATCHES = 20;

    private static final double[] STUDENT = IntStream.rangeClosed(0, BATCHES)
            .mapToDouble(batches -> batches < 2
                    ? Double.NaN
                    : new TDistribution(null, batches - 1.0).inverseCumulativeProbability(0.975))
            .toArray();

    private int batch = -1;
    private int batchesSeen;
    /** The first value. Sums are taken about it, so that a tiny spread on a large mean is not lost. */
    private double origin;

    // The open batch's sums of the powers 0, 1 and 2; then the closed batches' sums, and the sums of their products.
    private double open0;
    private double open1;
    private double open2;
    private double sum0;
    private double sum1;
    private double sum2;
    private double product00;
    private double product01;
    private double product02;
    private double product11;
    private double product12;
    private double product22;

    /** Adds a value. Batches count from 0 and never go back; reading a result ends the current one. */
    public void add(int inBatch, double value) {
        add(inBatch, value, 1);
    }

    /** Adds a value with a weight, such as the time for which it held. */
    public void add(int inBatch, double value, double weight) {
        enter(inBatch, value);
        double offset = value - origin;
        open0 += weight;
        open1 += weight * offset;
        open2 += weight * offset * offset;
    }

    /** Adds many values at once, given the sum of their offsets from some centre and the sum of those squared. */
    public void addSums(int inBatch, double centre, double count, double offsets, double squares) {
        enter(inBatch, centre);
        double shift = centre - origin;
        open0 += count;
        open1 += offsets + count * shift;
        open2 += squares + shift * (2 * offsets + count * shift);
    }

    private void enter(int inBatch, double value) {
        if (inBatch != batch) {
            close();
            origin = batch < 0 ? value : origin;
            batch = inBatch;
        }
    }

    /** Returns the number of values, or the sum of their weights. */
    public double count() {
        return sum0 + open0;
    }

    public Estimate mean() {
        close();
        double offset = sum1 / sum0;
        return new Estimate(origin + offset, halfWidth(-offset, 1, 0));
    }

    /** Returns the mean of a series of 0 and 1. Even an event never seen has an interval, by the rule of three. */
    public Estimate chance() {
        return mean().noSurerThan(Math.min(1, 3 / count()));
    }

    public Estimate standardDeviation() {
        close();
        double offset = sum1 / sum0;
        double variance = Math.max(0, sum2 / sum0 - offset * offset);
        double ofVariance = halfWidth(offset * offset - variance, -2 * offset, 1);
        double deviation = Math.sqrt(variance * sum0 / (sum0 - 1));
        return new Estimate(deviation, ofVariance == 0 ? 0 : ofVariance / (2 * deviation));
    }

    /** Returns the {@link #count()} of the whole run, with its interval. */
    public Estimate totalCount() {
        return total(1, 0);
    }

    /** Returns the sum of the values over the whole run. */
    public Estimate total() {
        return total(origin, 1);
    }

    private Estimate total(double of0, double of1) {
        close();
        double total = of0 * sum0 + of1 * sum1;
        double spread = Math.max(0, squares(of0, of1, 0) - total * total / BATCHES);
        return new Estimate(total, STUDENT[BATCHES] * Math.sqrt(spread * BATCHES / (BATCHES - 1)));
    }

    /** The delta method, for a ratio whose error in each batch is this combination of the batch's three sums. */
    private double halfWidth(double of0, double of1, double of2) {
        double spread = Math.max(0, squares(of0, of1, of2));
        return STUDENT[Math.min(batchesSeen, BATCHES)] * Math.sqrt(spread * batchesSeen / (batchesSeen - 1)) / sum0;
    }

    private double squares(double of0, double of1, double of2) {
        return of0 * of0 * product00
                + of1 * of1 * product11
                + of2 * of2 * product22
                + 2 * (of0 * of1 * product01 + of0 * of2 * product02 + of1 * of2 * product12);
    }

    private void close() {
        if (open0 == 0) {
            return;
        }
        batchesSeen++;
        sum0 += open0;
        sum1 += open1;
        sum2 += open2;
        product00 += open0 * open0;
        product01 += open0 * open1;
        product02 += open0 * open2;
        product11 += open1 * open1;
        product12 += open1 * open2;
        product22 += open2 * open2;
        open0 = 0;
        open1 = 0;
        open2 = 0;
    }
}
