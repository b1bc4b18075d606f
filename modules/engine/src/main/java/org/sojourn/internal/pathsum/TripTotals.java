package org.sojourn.internal.pathsum;

import org.jspecify.annotations.Nullable;
import org.sojourn.result.Status;

/** Mixtures of trips, one for each row of a table. Means are weighted by the rate that is delivered. */
public final class TripTotals {
    private static final int SENT = 0;
    private static final int DELIVERED = 1;
    private static final int LOST = 2;
    private static final int FREE = 3;
    private static final int BLOCKED = 4;
    private static final int COUNTED = 5;

    /** From here on, each quantity's mean and its weighted sum of squared deviations. */
    private static final int MOMENTS = 6;

    /** A deviation this far below the mean is rounding. */
    private static final double NOISE = 1e-13;

    private static final int PAGE_BITS = 8;
    private static final int PAGE_ROWS = 1 << PAGE_BITS;

    private final int rows;
    private final int quantities;
    private final int stride;

    /** Pages are made on first use, as a lane may see few of a large network's nodes. */
    private final double[] @Nullable [] pages;

    TripTotals(int rows, int quantities) {
        this.rows = rows;
        this.quantities = quantities;
        stride = MOMENTS + 2 * quantities;
        pages = new double[(rows >> PAGE_BITS) + 1][];
    }

    /** Returns totals whose different rows several threads can add to. */
    static TripTotals shared(int rows, int quantities) {
        TripTotals totals = new TripTotals(rows, quantities);
        for (int row = 0; row < rows; row += PAGE_ROWS) {
            totals.page(row);
        }
        return totals;
    }

    void add(int row, double rate, Outcome outcome) {
        double[] page = page(row);
        int at = offset(row);
        page[at + SENT] += rate;
        page[at + DELIVERED] += rate * outcome.delivered;
        page[at + LOST] += rate * outcome.lost;
        page[at + FREE] += outcome.trapped ? 0 : rate;
        double weight = rate * outcome.counted;
        if (weight > 0) {
            page[at + BLOCKED] += outcome.blocked ? weight : 0;
            double share = weight / (page[at + COUNTED] + weight);
            for (int q = 0; q < quantities; q++) {
                mix(page, at, q, share, outcome.mean[q], weight * outcome.variance[q]);
            }
            page[at + COUNTED] += weight;
        }
    }

    /** Adds the trips from a state whose packets are all delivered, past no overloaded queue. */
    void addSafe(int row, double rate, double[][] mean, double[][] variance, int state) {
        double[] page = page(row);
        int at = offset(row);
        page[at + SENT] += rate;
        page[at + DELIVERED] += rate;
        page[at + FREE] += rate;
        double share = rate / (page[at + COUNTED] + rate);
        for (int q = 0; q < quantities; q++) {
            mix(page, at, q, share, mean[q][state], rate * variance[q][state]);
        }
        page[at + COUNTED] += rate;
    }

    void add(int row, TripTotals other, int otherRow) {
        double[] from = other.pages[otherRow >> PAGE_BITS];
        int start = offset(otherRow);
        if (from == null || from[start + SENT] == 0) {
            return;
        }
        double[] page = page(row);
        int at = offset(row);
        double weight = from[start + COUNTED];
        double share = weight / (page[at + COUNTED] + weight);
        for (int q = 0; q < quantities && weight > 0; q++) {
            mix(page, at, q, share, from[start + MOMENTS + 2 * q], from[start + MOMENTS + 2 * q + 1]);
        }
        for (int field = 0; field < MOMENTS; field++) {
            page[at + field] += from[start + field];
        }
    }

    private static void mix(double[] page, int at, int quantity, double share, double mean, double squares) {
        int moments = at + MOMENTS + 2 * quantity;
        double apart = mean - page[moments];
        page[moments] += share * apart;
        page[moments + 1] += squares + page[at + COUNTED] * share * apart * apart;
    }

    private double[] page(int row) {
        double[] page = pages[row >> PAGE_BITS];
        if (page == null) {
            page = new double[Math.min(rows, PAGE_ROWS) * stride];
            pages[row >> PAGE_BITS] = page;
        }
        return page;
    }

    private int offset(int row) {
        return (row & (PAGE_ROWS - 1)) * stride;
    }

    private double get(int row, int field) {
        double[] page = pages[row >> PAGE_BITS];
        return page == null ? 0 : page[offset(row) + field];
    }

    public int rows() {
        return rows;
    }

    /** Returns the weight of all that was added to a row. */
    public double sent(int row) {
        return get(row, SENT);
    }

    /** Returns the weight behind a row's means. */
    public double counted(int row) {
        return get(row, COUNTED);
    }

    public double deliveredShare(int row) {
        return get(row, DELIVERED) / sent(row);
    }

    public double loss(int row) {
        return get(row, LOST) / sent(row);
    }

    /** Returns a quantity's mean: NaN if nothing is delivered, and an infinite delay under overload. */
    public double mean(int quantity, int row) {
        return defined(quantity, row, get(row, MOMENTS + 2 * quantity));
    }

    public double deviation(int quantity, int row) {
        double deviation = Math.sqrt(Math.max(0, get(row, MOMENTS + 2 * quantity + 1)) / counted(row));
        return defined(quantity, row, deviation < NOISE * Math.abs(mean(quantity, row)) ? 0 : deviation);
    }

    private double defined(int quantity, int row, double value) {
        if (counted(row) == 0) {
            return Double.NaN;
        }
        return quantity == Delays.DELAY && get(row, BLOCKED) > 0 ? Double.POSITIVE_INFINITY : value;
    }

    public Status status(int row) {
        if (sent(row) == 0) {
            return Status.IDLE;
        }
        if (get(row, FREE) == 0) {
            return Status.TRAPPED;
        }
        if (get(row, DELIVERED) == 0) {
            return Status.UNREACHABLE;
        }
        return get(row, BLOCKED) > 0 ? Status.OVERLOADED : Status.OK;
    }
}
