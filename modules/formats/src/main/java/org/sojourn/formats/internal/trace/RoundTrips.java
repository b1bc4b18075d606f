package org.sojourn.formats.internal.trace;

import java.util.Arrays;
import java.util.function.Function;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.model.InputException;

/** Round-trip times in ms: single ones, or the summaries that mtr gives. */
final class RoundTrips {
    /** No reply takes a day; the bound also keeps every square finite. */
    private static final double LONGEST = 86_400_000;

    private double[] times = new double[3];
    private int size;
    private double count;
    private double mean;
    private double squares;

    /** Reads a time, or throws the error made from a message. */
    static double time(String text, Function<String, InputException> error) {
        double time = Numerals.amount(text, "the round-trip time", error);
        if (time > LONGEST) {
            throw error.apply("the round-trip time " + Wording.quote(text) + " is longer than a day. Give it in ms.");
        }
        return time;
    }

    void add(double time) {
        addSummary(time, 0, 1);
    }

    /** Adds the mean and the standard deviation of so many replies. */
    void addSummary(double average, double deviation, double replies) {
        keep(average);
        pool(replies, average, deviation * deviation * (replies - 1));
    }

    void addAll(RoundTrips other) {
        for (int i = 0; i < other.size; i++) {
            keep(other.times[i]);
        }
        if (other.count > 0) {
            pool(other.count, other.mean, other.squares);
        }
    }

    private void keep(double time) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
        }
        times[size++] = time;
    }

    private void pool(double moreCount, double moreMean, double moreSquares) {
        double step = moreMean - mean;
        double total = count + moreCount;
        squares += moreSquares + step * step * count * moreCount / total;
        mean += step * moreCount / total;
        count = total;
    }

    double count() {
        return count;
    }

    /** Returns the median, which a router that is slow to answer once does not move; NaN without times. */
    double typical() {
        return median(Arrays.copyOf(times, size));
    }

    /** Returns the variance, or NaN with fewer than two times. */
    double variance() {
        return count < 2 ? Double.NaN : squares / (count - 1);
    }

    /** Returns the median of an array that it may sort, or NaN if that is empty. */
    static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? Double.NaN : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
