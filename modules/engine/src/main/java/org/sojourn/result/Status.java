package org.sojourn.result;

import java.util.Locale;

/** Why a value is missing. A {@code status} column holds the first of these that fits, in lower case. */
public enum Status {
    /** Inside a loop with no exit and no loss. */
    TRAPPED,
    /** Nothing is delivered. */
    UNREACHABLE,
    /** It is or crosses an unlimited queue at a utilization of 1 or more. */
    OVERLOADED,
    /** A node with no demands. */
    IDLE,
    /** Nothing is amiss. */
    OK;

    private final String text = name().toLowerCase(Locale.ROOT);

    /** Returns the status as a column writes it. */
    @Override
    public String toString() {
        return text;
    }
}
