package org.sojourn.internal.simulate;

import java.util.List;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** What the settings want to know of each trip, beyond its delay, its hops and its fate. */
final class Questions {
    final List<Double> percentiles;
    final double[] levels;
    final double deadline;
    final List<String> sums;
    final boolean noRevisit;

    Questions(Settings settings) {
        percentiles = settings.get(Setting.PERCENTILES);
        levels = percentiles.stream().mapToDouble(percent -> percent / 100).toArray();
        deadline = settings.find(Setting.DEADLINE).orElse(Double.POSITIVE_INFINITY);
        sums = settings.get(Setting.SUMS);
        noRevisit = settings.get(Setting.NO_REVISIT);
    }

    boolean hasDeadline() {
        return Double.isFinite(deadline);
    }

    /** Returns about the most memory that rows of trips take, for this many packets among them. */
    double bytes(long rows, long packets) {
        double sketches = levels.length > 0 ? Math.min(10_000.0 * rows, 200.0 * rows + 25.0 * packets) : 0;
        return rows * (560 + 130.0 * (sums.size() + levels.length + 2)) + sketches;
    }
}
