package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.invert.Curve;
import org.sojourn.internal.law.invert.Series;
import org.sojourn.internal.law.invert.Tail;

/** Laws inverted from the transforms of whole chains, fixed delays included, on contours as fine as they need. */
final class TransformCrowd extends Crowd {
    private static final int USUAL_CONTOURS = 20;
    private static final int BYTES_PER_POINT = 16;
    private static final double SIZE_RULE_ERROR = 1e-9;
    /** Inversion magnifies a residual by the undamping, and long walks add to that. */
    private static final double RESIDUAL_GAIN = 1e4;

    private final List<ChainTransform> transforms = new ArrayList<>();
    private final Effort effort;
    private final int finest;
    private final Map<Contour, Series[]> known = new LinkedHashMap<>(16, 0.75f, true);
    private final Smoothing smoothing;
    private final Atoms[] atoms;
    private double[] atZero = {};
    private double floor;

    TransformCrowd(List<Share> shares, int laws, Effort effort) {
        super(shares, laws);
        this.effort = effort;
        this.smoothing = new Smoothing(chains.keySet());
        this.floor = smoothing.sending > 0 ? SIZE_RULE_ERROR : 0;
        Map<Integer, List<Share>> byLaw = shares.stream()
                .filter(share -> !share.heaviest.isEmpty())
                .collect(Collectors.groupingBy(share -> share.law));
        Atoms none = new Atoms(List.of(), 0);
        this.atoms = new Atoms[laws];
        Arrays.fill(atoms, none);
        byLaw.forEach((law, own) -> atoms[law] = new Atoms(own, weight[law]));
        chains.forEach(
                (walks, own) -> transforms.add(new ChainTransform(walks, own, smoothing.sending, effort.contours)));
        double arcs =
                chains.keySet().stream().mapToDouble(Walks::randomArcs).max().orElse(0);
        double bytes = BYTES_PER_POINT * (2.0 * laws + arcs);
        effort.require(USUAL_CONTOURS * cost(0), bytes * Contour.points(0));
        int level = 0;
        while (level < Contour.FINEST && effort.allows(cost(level + 1), bytes * Contour.points(level + 1))) {
            level++;
        }
        this.finest = level;
    }

    private double cost(int level) {
        return transforms.stream()
                .mapToDouble(transform -> transform.cost(Contour.points(level)))
                .sum();
    }

    @Override
    boolean blursSteps() {
        return smoothing.leavesStaircase(longestMean);
    }

    @Override
    Curve curve(int law) {
        return new Member(law) {
            @Override
            public double blur() {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public Tail tail(double time, int level, double tolerance) {
                if (time < start() * (1 - SAME_TIME)) {
                    return new Tail(weight(), 0);
                }
                if (time == 0) {
                    return new Tail(weight() - atomAtZero(law), 0);
                }
                Tail tail = invert(law, time, 0);
                for (int finer = 1; finer <= Math.min(level, finest) && isCoarse(tail, tolerance, law); finer++) {
                    tail = invert(law, time, finer);
                }
                return tail.plus(new Tail(atoms[law].weightBeyond(time), 0));
            }

            @Override
            public double stepBetween(double from, double to) {
                return atoms[law].between(from, to);
            }
        };
    }

    private synchronized boolean isCoarse(Tail tail, double tolerance, int law) {
        return tail.error() > Math.max(tolerance, (2 * floor + 1e-10) * weight[law]);
    }

    private synchronized double atomAtZero(int law) {
        if (atZero.length == 0) {
            double[] found = new double[laws];
            transforms.forEach(transform -> transform.addAtomsAtZero(found));
            atZero = found;
        }
        return atZero[law];
    }

    private synchronized Tail invert(int law, double time, int level) {
        Contour contour = effort.contours.at(time, level);
        Series series = seriesOn(contour)[law];
        // Even steps too close together for this contour look like a slope, and the filters agree on it.
        double hidden = Math.min(smoothing.longestStep, contour.period() / (Series.PASSED * contour.points()));
        double sharpness = hidden > 0 ? Math.exp(-3 * smoothing.varianceBy(time) / (hidden * hidden)) : 0;
        double step = sharpness < 1e-9
                ? 0
                : series.at(time - hidden / 4).value()
                        - series.at(time + hidden / 4).value();
        return series.at(time, smoothing.grain).plus(new Tail(0, sharpness * Math.abs(step) + floor * weight[law]));
    }

    private Series[] seriesOn(Contour contour) {
        Series[] all = known.get(contour);
        if (all == null) {
            while (!known.isEmpty() && bytesWith(contour) > Effort.MEMORY) {
                known.remove(known.keySet().iterator().next());
            }
            double[][] spectra = new double[laws][2 * contour.points()];
            for (ChainTransform transform : transforms) {
                floor = Math.max(floor, RESIDUAL_GAIN * transform.addSpectra(contour, spectra));
            }
            all = new Series[laws];
            for (int law = 0; law < laws; law++) {
                atoms[law].subtract(contour, spectra[law]);
                all[law] = new Series(contour, spectra[law], weight[law] - atoms[law].weightBeyond(-1));
            }
            known.put(contour, all);
        }
        return all;
    }

    private double bytesWith(Contour added) {
        double points = known.keySet().stream().mapToDouble(Contour::points).sum() + added.points();
        return points * laws * BYTES_PER_POINT;
    }
}
