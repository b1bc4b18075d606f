package org.sojourn.report.internal.outcome;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.Sojourn;
import org.sojourn.internal.work.DoubleList;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.Analysis;

/** Mean latency as all traffic grows on fixed routes. Traffic is counted in multiples of the analysed traffic. */
public final class LoadCurve {
    /** Shares of the saturating traffic. They crowd towards 1, where long links at last feel their queues. */
    private static final double[] LOADS = {
        0.001, 0.2, 0.4, 0.55, 0.67, 0.76, 0.83, 0.88, 0.92, 0.95, 0.97, 0.985, 0.995, 0.999, 0.9999, 0.99999
    };

    /** Only finite buffers have a latency here. */
    private static final double[] OVERLOADS = {1.03, 1.1, 1.2};

    /** The curve ends once latency is this many times that of the empty network, and beyond today's. */
    private static final double STEEP = 10;

    private static final double KNEE = 0.93;

    private final double[] factors;
    private final double[] latencies;
    private final double saturation;

    private LoadCurve(double[] factors, double[] latencies, double saturation) {
        this.factors = factors;
        this.latencies = latencies;
        this.saturation = saturation;
    }

    /** Analyses a score of loads; nothing where no queue carries traffic, or no packet is delivered. */
    public static Optional<LoadCurve> of(Analysis analysis, Progress progress) {
        double saturation = Cells.summary(analysis, "headroom");
        if (!(saturation > 0)) {
            return Optional.empty();
        }
        Analysis plain = quickToScale(analysis, progress);
        DoubleList factors = new DoubleList();
        DoubleList latencies = new DoubleList();
        double empty = Double.NaN;
        for (double factor : factors(saturation)) {
            progress.checkCancelled();
            double latency = Cells.summary(factor == 1 ? plain : plain.scaled(factor, progress.silent()), "latency");
            if (Double.isNaN(latency)) {
                break;
            }
            empty = Double.isNaN(empty) ? latency : empty;
            factors.add(factor);
            latencies.add(latency);
            if (factor > 1 && latency > STEEP * empty) {
                break;
            }
        }
        return factors.size() < 2
                ? Optional.empty()
                : Optional.of(new LoadCurve(factors.toArray(), latencies.toArray(), saturation));
    }

    private static double[] factors(double saturation) {
        DoubleStream loads = DoubleStream.concat(Arrays.stream(LOADS), Arrays.stream(OVERLOADS));
        return DoubleStream.concat(loads.map(load -> load * saturation), DoubleStream.of(1))
                .sorted()
                .toArray();
    }

    /** Returns the same analysis with no percentiles, deadline or refinement, which are costly to scale. */
    public static Analysis quickToScale(Analysis analysis, Progress progress) {
        Settings settings = analysis.settings();
        if (settings.get(Setting.PERCENTILES).isEmpty()
                && !settings.has(Setting.DEADLINE)
                && !settings.get(Setting.REFINE)) {
            return analysis;
        }
        Settings plain =
                settings.without(Setting.PERCENTILES).without(Setting.DEADLINE).without(Setting.REFINE);
        return Sojourn.analyze(analysis.network(), plain, progress.silent());
    }

    public double[] factors() {
        return factors.clone();
    }

    public double[] latencies() {
        return latencies.clone();
    }

    /** Returns the latency at which a chart should end: high enough for the knee, low enough for the flat part. */
    public double ceiling() {
        double knee = IntStream.range(0, factors.length)
                .filter(point -> factors[point] <= KNEE * saturation || factors[factors.length - 1] > saturation)
                .mapToDouble(point -> latencies[point])
                .max()
                .orElse(0);
        return Math.max(1.5 * latencies[0], Math.min(1.1 * knee, STEEP * latencies[0]));
    }

    /** Returns the multiple of the traffic at which the first queue fills. */
    public double saturation() {
        return saturation;
    }
}
