package org.sojourn.model;

import java.util.function.DoublePredicate;
import org.sojourn.internal.work.Words;

/** The values that a number may take. None admits NaN or an infinity. */
enum Range {
    ANY("a finite number", x -> true),
    NON_NEGATIVE("a number of 0 or more", x -> x >= 0),
    POSITIVE("a number above 0", x -> x > 0),
    CHANCE("a probability from 0 to 1", x -> x >= 0 && x <= 1),
    COUNT("a whole number of 1 or more", x -> x >= 1 && x == Math.rint(x)),
    PERCENT("a percentage above 0 and below 100", x -> x > 0 && x < 100),
    LATITUDE("degrees from -90 to 90", x -> Math.abs(x) <= 90),
    LONGITUDE("degrees from -180 to 360", x -> x >= -180 && x <= 360);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final DoublePredicate test;

    Range(String description, DoublePredicate test) {
        this.description = description;
        this.test = test;
    }

    boolean admits(double value) {
        return Double.isFinite(value) && test.test(value);
    }

    String description() {
        return description;
    }

    double check(String what, double value) {
        if (!admits(value)) {
            throw new InputException(what + " is " + Words.exact(value) + ". Give " + description + ".");
        }
        return value;
    }
}
