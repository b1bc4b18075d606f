package org.sojourn.model;

import java.util.concurrent.CancellationException;

/** Follows a long computation and can cancel it. Its methods are called from several threads. */
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = new Progress() {};

    /** Receives the current stage, in words, and the part of it that is done, from 0 to 1. */
    default void report(String stage, double fraction) {}

    /** Returns whether the computation should stop. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the computation should stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled");
        }
    }

    /** Returns a view that cancels with this one and reports nothing, for the steps of a larger job. */
    default Progress silent() {
        Progress outer = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return outer.isCancelled();
            }
        };
    }
}
