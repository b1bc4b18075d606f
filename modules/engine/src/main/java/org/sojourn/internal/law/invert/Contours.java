package org.sojourn.internal.law.invert;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.sojourn.model.Progress;

/** The contours of one job. All paths share them, so a link's transform is worked out once for each time scale. */
public final class Contours {
    private static final long MOST_POINTS_KEPT = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20) / 16;

    private final Map<Integer, Contour> shared = new ConcurrentHashMap<>();
    private final AtomicLong kept = new AtomicLong();
    private volatile Progress progress;

    public Contours(Progress progress) {
        this.progress = progress;
    }

    /** Returns the contour for a positive time. */
    public Contour at(double time, int level) {
        int band = Contour.band(time);
        return shared.computeIfAbsent(band * (Contour.FINEST + 1) + level, key -> tilted(time, level, 0));
    }

    /** Returns a contour moved left by a tail's rate of decay, on which errors shrink with that tail. */
    public Contour tilted(double time, int level, double decay) {
        double period = Math.scalb(1.0, Contour.band(time));
        double real = Contour.DAMPING / period - decay;
        // The tail's transform is 0/0 at the origin.
        return new Contour(this, period, Math.abs(real * period) < 1 ? 1 / period : real, Contour.points(level));
    }

    /** Returns the single point at which a transform is the mean of exp(rate X). */
    public Contour growth(double rate) {
        return new Contour(this, 1, -rate, 1);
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
        if (kept.addAndGet(points) > MOST_POINTS_KEPT) {
            kept.set(0);
            shared.values().forEach(Contour::forget);
        }
    }
}
