package org.sojourn.result;

import java.util.List;

/** The distribution of the delay of delivered packets. Times are in the result's time unit. */
public interface DelayLaw {
    /** Returns the chance that the delay is at most this time. */
    double cumulative(double time);

    /** Returns the chance that the delay exceeds this time, accurate far into the tail. */
    double tail(double time);

    /** Returns the smallest time whose cumulative chance comes within 1e-9 of a level between 0 and 1. */
    double quantile(double level);

    /** Returns why the curve may miss its usual accuracy; none if it does not. */
    List<String> approximations();
}
