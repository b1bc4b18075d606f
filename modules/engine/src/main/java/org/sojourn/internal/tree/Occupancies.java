package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;

/** Every node's figures: exact where the theorems give them, else simulated, and bounded in any case. */
final class Occupancies {
    /** One figure for every node, with a margin of 0 where it is exact. */
    static final class Column {
        final double[] value;
        final double[] margin;

        Column(int nodes) {
            value = new double[nodes];
            margin = new double[nodes];
            Arrays.fill(value, Double.NaN);
        }

        boolean lacks(int node) {
            return Double.isNaN(value[node]);
        }

        /** Takes a measurement where nothing is known, moved inside the limits that are certain. */
        private void measured(int node, Estimate estimate, double least, double most) {
            if (lacks(node)) {
                value[node] = Math.max(least, estimate.value() > most ? most : estimate.value());
                margin[node] = estimate.halfWidth();
            }
        }

        /** Takes a measured bound if it is the tighter. */
        private void tighten(int node, Estimate estimate, double least) {
            if (!(value[node] <= estimate.value())) {
                value[node] = Math.max(least, estimate.value());
                margin[node] = estimate.halfWidth();
            }
        }
    }

    final Column mean;
    final Column deviation;
    final Column bound;
    final Column unsmoothed;
    final Column overflow;
    final Column overflowBound;
    final double[] dependentBound;
    final TreeSimulation simulation;

    private final Stages stages;
    private final boolean poisson;
    private final @Nullable Long limit;
    private final String[] method;
    private final int[] unsettled;

    Occupancies(Stages stages, Settings settings, Progress progress) {
        Sources sources = settings.get(Setting.SOURCES);
        this.stages = stages;
        this.poisson = sources.kind() == Sources.Kind.POISSON;
        this.limit = settings.find(Setting.OVERFLOW).orElse(null);
        this.mean = new Column(stages.nodes);
        this.deviation = new Column(stages.nodes);
        this.bound = new Column(stages.nodes);
        this.unsmoothed = new Column(stages.nodes);
        this.overflow = new Column(stages.nodes);
        this.overflowBound = new Column(stages.nodes);
        this.dependentBound = overflowBound.value.clone();
        this.method = new String[stages.nodes];
        Arrays.fill(method, "");
        int[] busy = IntStream.of(stages.forest.order).filter(stages::isBusy).toArray();
        IntStream.of(stages.forest.order).filter(node -> !stages.isBusy(node)).forEach(this::setEmptyOrEndless);
        setBounds(busy, sources, progress);
        if (poisson) {
            IntStream.of(busy).forEach(this::setExact);
        }
        progress.checkCancelled();
        this.unsettled = IntStream.of(busy).filter(this::lacksAny).toArray();
        IntStream.of(busy).forEach(node -> method[node] = describe(node, "bounds"));
        this.simulation = new TreeSimulation(stages, settings, unsettled);
        simulation.run(progress, this::setMeasured);
    }

    /** Returns whether a node's figures are exact, simulated or only bounds. */
    String method(int node) {
        return method[node];
    }

    /** Returns the nodes that lack a figure because they could not be simulated. */
    int[] unsimulated() {
        return IntStream.of(unsettled).filter(this::lacksAny).toArray();
    }

    int simulated() {
        return unsettled.length - unsimulated().length;
    }

    private boolean lacksAny(int node) {
        return deviation.lacks(node) || (limit != null && overflow.lacks(node));
    }

    private String describe(int node, String rest) {
        if (mean.lacks(node)) {
            return rest;
        }
        if (deviation.lacks(node)) {
            return "exact mean, else " + rest;
        }
        return lacksAny(node) ? "exact moments, else " + rest : "exact";
    }

    private void setEmptyOrEndless(int node) {
        boolean endless = stages.isOverloaded(node);
        for (Column column : new Column[] {mean, deviation, bound, unsmoothed, overflow, overflowBound}) {
            column.value[node] = endless ? Double.POSITIVE_INFINITY : 0;
        }
        dependentBound[node] = mean.value[node];
        method[node] = endless ? "" : "exact";
    }

    private void setBounds(int[] busy, Sources sources, Progress progress) {
        // Where the smoothing bound has a formula, it is the tighter.
        int[] split = IntStream.of(busy)
                .filter(node -> !poisson || !stages.isBottleneck(node))
                .toArray();
        double[] splitBounds = new VirtualRates(stages, Emission.of(sources), progress).bounds(split);
        TailBounds tails = limit == null ? null : new TailBounds(stages, sources.kind(), limit);
        for (int node : busy) {
            progress.checkCancelled();
            if (poisson && stages.streams[node] == 0) {
                unsmoothed.value[node] = TwoStage.single(stages.load(node));
            }
            bound.value[node] = poisson && stages.isBottleneck(node) ? unsmoothed.value[node] : splitBounds[node];
            if (tails != null) {
                overflowBound.value[node] = tails.independent(node);
                dependentBound[node] = tails.dependent(node);
            }
        }
    }

    private void setExact(int node) {
        int[] feeders = stages.feeders(node);
        if (TwoStage.hasMean(stages, node, feeders)) {
            mean.value[node] = TwoStage.mean(stages, node, feeders);
            if (TwoStage.hasVariance(stages, node, feeders)) {
                deviation.value[node] = Math.sqrt(TwoStage.variance(stages, node, feeders));
            }
        }
        if (limit != null && limit == 0) {
            overflow.value[node] = stages.load(node);
        } else if (IntStream.of(feeders).allMatch(feeder -> stages.service[feeder] == 0)) {
            overflow.value[node] = overflowBound.value[node];
        }
    }

    private void setMeasured(int node, Meter smoothed, Meter direct) {
        method[node] = describe(node, "simulated");
        double load = stages.load(node);
        mean.measured(node, smoothed.occupancy.mean(), load, bound.value[node]);
        deviation.measured(node, smoothed.occupancy.standardDeviation(), 0, Double.NaN);
        overflow.measured(node, smoothed.overflow.chance(), 0, overflowBound.value[node]);
        boolean smooths = stages.isBottleneck(node);
        double least = smooths ? mean.value[node] : load;
        unsmoothed.measured(node, direct.occupancy.mean(), least, smooths ? bound.value[node] : Double.NaN);
        if (smooths && !poisson) {
            bound.tighten(node, direct.occupancy.mean(), mean.value[node]);
            if (overflowBound.lacks(node)) {
                overflowBound.tighten(node, direct.overflow.chance(), overflow.value[node]);
            }
        }
    }
}
