package org.sojourn.internal.law.invert;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;

/** The contours of one job. All paths share them, so a link's transform is worked out once for each time scale. */
public final class Contours {
    private static final long MOST_POINTS_KEPT = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20) / 16;
    /** A step of tilt, per period. No multiple of it is near the damping, where a tail's transform is 0/0. */
    private static final double NOTCH = 3.7;

    private static final int GROWTH = -1;
    /** What keeping a spectrum takes besides its points. */
    private static final int OVERHEAD = 5;

    private final Map<Long, Contour> shared = new ConcurrentHashMap<>();
    /** Spares the look-up of the usual contours. Their fields are final, so threads can share it without a lock. */
    private final @Nullable Contour[] recent = new Contour[512];

    private final AtomicLong kept = new AtomicLong();
    private volatile Progress progress;

    public Contours(Progress progress) {
        this.progress = progress;
    }

    /** Returns the contour for a positive time. */
    public Contour at(double time, int level) {
        int slot = (Contour.band(time) * (Contour.FINEST + 1) + level) & (recent.length - 1);
        Contour known = recent[slot];
        if (known == null
                || known.points() != Contour.points(level)
                || Math.getExponent(known.period()) != Contour.band(time)) {
            known = tilted(time, level, 0);
            recent[slot] = known;
        }
        return known;
    }

    /** Returns a contour moved left by a number of notches. Errors on it shrink with a tail that decays that fast. */
    public Contour tilted(double time, int level, int notches) {
        int band = Contour.band(time);
        Long key = ((long) notches << Integer.SIZE) + band * (Contour.FINEST + 2L) + level;
        Contour known = shared.get(key);
        if (known != null) {
            return known;
        }
        double period = Math.scalb(1.0, band);
        double decay = NOTCH * notches;
        return shared.computeIfAbsent(
                key,
                absent -> level == GROWTH
                        ? new Contour(this, period, -decay / period, 1)
                        : new Contour(this, period, (Contour.DAMPING - decay) / period, Contour.points(level)));
    }

    /** Returns the single point at which a transform is the mean of exp(rate X), for the rate of so many notches. */
    public Contour growth(double time, int notches) {
        return tilted(time, GROWTH, notches);
    }

    public Progress progress() {
        return progress;
    }

    public void checkCancelled() {
        progress.checkCancelled();
    }

    /** Lets go of the job's progress, for a law that outlives the job. */
    public void detach() {
        progress = Progress.NONE;
    }

    void charge(int points) {
        if (kept.addAndGet(points + OVERHEAD) > MOST_POINTS_KEPT) {
            kept.set(0);
            shared.values().forEach(Contour::forget);
        }
    }
}
