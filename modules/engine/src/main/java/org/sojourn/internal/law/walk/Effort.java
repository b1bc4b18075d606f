package org.sojourn.internal.law.walk;

import java.util.List;
import org.sojourn.internal.law.invert.Contours;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;

/** What one of a job's equal parts may spend. Work is counted in multiplications, so results do not depend on speed. */
public final class Effort {
    /** The bytes that the laws of a job may take. */
    public static final double MEMORY = Runtime.getRuntime().maxMemory() / 3.0;

    /** How to make a job smaller. */
    public static final String CURE = " List only the demands that matter or use --to, or leave out the percentiles and"
            + " the deadline; the simulator gives them too.";

    private static final double WORK_PER_SECOND = 3e9;
    private static final double MOST_SECONDS = 900;
    private static final double WORK_PER_FINE_CONTOUR = 2e9;
    private static final double BYTES_PER_FINE_CONTOUR = 128e6;
    private static final int STRANDS_PER_STATE = 24;
    private static final int STRANDS_IN_ALL = 400_000;
    private static final int FEW_STRANDS = 10_000;
    private static final int MOST_SMOOTH_STRANDS = 1000;
    private static final int MOST_RANDOM_STRANDS = 30_000;
    private static final int MOST_FIXED_STRANDS = 300_000;

    final Contours contours;
    private final int parts;

    /** Starts a job of this many chains. */
    public Effort(int parts, Progress progress) {
        this(parts, new Contours(progress));
    }

    private Effort(int parts, Contours contours) {
        this.parts = parts;
        this.contours = contours;
    }

    /** Returns the effort for work that covers all chains at once. */
    public Effort whole() {
        return new Effort(1, contours);
    }

    /** Lets go of the job's progress, for a law that outlives the job. */
    public void detach() {
        contours.detach();
    }

    long strands(Walks walks, double longestMean) {
        long share = Math.min(STRANDS_IN_ALL / parts, walks.isAtomic() ? MOST_FIXED_STRANDS : MOST_RANDOM_STRANDS);
        if (walks.acyclic) {
            return Math.max(share, (long) STRANDS_PER_STATE * walks.states);
        }
        // Without steps to place, unrolling long loops takes far longer than solving them.
        return new Smoothing(List.of(walks)).leavesStaircase(longestMean)
                ? share
                : Math.min(share, MOST_SMOOTH_STRANDS);
    }

    long fewStrands() {
        return FEW_STRANDS / parts;
    }

    long strandsForAtoms() {
        return Math.min(STRANDS_IN_ALL / parts, MOST_RANDOM_STRANDS);
    }

    boolean allows(double work, double bytes) {
        return work * parts <= WORK_PER_FINE_CONTOUR && bytes <= Math.min(MEMORY, BYTES_PER_FINE_CONTOUR);
    }

    /** Refuses a job that cannot be done in reasonable time or in memory. */
    void require(double work, double bytes) {
        double seconds = work * parts / WORK_PER_SECOND;
        if (seconds > MOST_SECONDS) {
            throw new InputException("The delay distributions of these routes would take about "
                    + Words.count(Math.round(seconds / 60), "minute") + ", and the limit is "
                    + Words.number(MOST_SECONDS / 60) + "." + CURE);
        }
        requireMemory(bytes);
    }

    /** Refuses a job that needs more memory than there is. */
    public static void requireMemory(double bytes) {
        if (bytes > MEMORY) {
            throw new InputException("The delay distributions would need about " + Words.number(Math.ceil(bytes / 1e6))
                    + " MB, and " + Words.number(Math.floor(MEMORY / 1e6)) + " MB are to spare." + CURE
                    + " Or give Java more memory with -Xmx.");
        }
    }
}
