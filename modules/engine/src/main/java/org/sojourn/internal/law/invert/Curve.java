package org.sojourn.internal.law.invert;

/** Some of the packets of a law, with a weight in any unit. Times are in milliseconds. */
public interface Curve {
    /** Sums of delays that differ by this share or less differ only by rounding. */
    double SAME_TIME = 1e-12;

    double weight();

    /** Returns the least delay. */
    double start();

    /** Returns the mean delay, well enough to start a search from. */
    double mean();

    /** Returns the mean of the random part of the delay, if steps are located exactly; otherwise infinity. */
    double blur();

    /** Returns the weight beyond a time, refined up to a contour's level while the error is above the tolerance. */
    Tail tail(double time, int level, double tolerance);

    /** Returns a time strictly between two others where the law may step, near their middle; NaN if there is none. */
    double stepBetween(double from, double to);
}
