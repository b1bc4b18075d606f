package org.sojourn.internal.refine;

/**
 * How much of a correction to apply. Two independent runs each give one for every row: what they agree on is signal,
 * and what they differ by is noise. The share of signal is the factor that gives the least squared error.
 */
final class Trust {
    private double rows;
    private double agreement;
    private double noise;

    /** Takes both runs' corrections of one row, relative to the figure that they correct. */
    void add(double one, double other) {
        if (Double.isFinite(one + other)) {
            rows++;
            agreement += one * other;
            noise += (one - other) * (one - other) / 4;
        }
    }

    double factor() {
        return agreement > 0 ? agreement / (agreement + noise) : 0;
    }

    /** Returns the root mean square of the relative error that sampling leaves. */
    double remainingError() {
        return rows == 0 ? 0 : Math.sqrt(factor() * noise / rows);
    }
}
