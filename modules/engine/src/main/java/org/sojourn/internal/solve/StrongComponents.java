package org.sojourn.internal.solve;

import org.sojourn.model.Progress;

/** The strongly connected components of a walk, for those who need them without solving it. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Returns each state's component. */
    public static int[] of(WalkMatrix matrix, Progress progress) {
        return new Components(matrix, progress).of;
    }
}
