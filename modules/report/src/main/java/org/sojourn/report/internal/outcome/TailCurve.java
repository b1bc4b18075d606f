package org.sojourn.report.internal.outcome;

import java.util.List;
import org.sojourn.model.Progress;
import org.sojourn.result.DelayLaw;

/** Points on the chance of exceeding each delay, down to one packet in 100,000. */
public final class TailCurve {
    public static final double RAREST = 1e-5;
    private static final int POINTS = 240;

    private final double[] times;
    private final double[] chances;
    private final List<String> approximations;

    public TailCurve(DelayLaw law, Progress progress) {
        double last = 1.05 * law.quantile(1 - RAREST);
        double first = law.quantile(1e-4);
        // A long link's few microseconds of queueing would vanish on an axis that starts at 0.
        double start = first > 0.6 * last ? Math.max(0, first - (last / 1.05 - first) / 8) : 0;
        double end = start > 0 && last / 1.05 > start ? start + 1.05 * (last / 1.05 - start) : last;
        double from = end > start && start < first ? start : 0;
        times = new double[POINTS];
        chances = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            progress.checkCancelled();
            times[i] = from + (end - from) * i / (POINTS - 1);
            chances[i] = law.tail(times[i]);
        }
        approximations = law.approximations();
    }

    public double[] times() {
        return times.clone();
    }

    public double[] chances() {
        return chances.clone();
    }

    public List<String> approximations() {
        return approximations;
    }
}
