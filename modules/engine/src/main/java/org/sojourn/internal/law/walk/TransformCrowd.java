package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.invert.Curve;
import org.sojourn.internal.law.invert.Series;
import org.sojourn.internal.law.invert.Tail;

/** Laws inverted from the transforms of whole chains, fixed delays included, on contours as fine as they need. */
final class TransformCrowd extends Crowd {
    private static final int USUAL_CONTOURS = 6;
    private static final int BYTES_PER_POINT = 16;
    private static final double SIZE_RULE_ERROR = 1e-9;
    /** Inversion magnifies a residual by the undamping, and long walks add to that. */
    private static final double RESIDUAL_GAIN = 1e4;
    /** Random delays below this share of the mean leave a staircase. */
    private static final double STAIRCASE = 0.01;

    private final List<ChainTransform> transforms = new ArrayList<>();
    private final Effort effort;
    private final int finest;
    private final Map<Contour, Series[]> known = new LinkedHashMap<>(16, 0.75f, true);
    private double[] atoms = {};
    private double floor;

    private double longestStep;
    private double grain;
    /** The variance that a walk's random delays gather per millisecond. */
    private double smoothing;
    /** The share of a walk's time that is its exponential size being sent. */
    private double sending;

    TransformCrowd(List<Share> shares, int laws, Effort effort) {
        super(shares, laws);
        this.effort = effort;
        chains.forEach((walks, own) -> transforms.add(new ChainTransform(walks, own, effort.contours)));
        double cost = transforms.stream().mapToDouble(ChainTransform::cost).sum();
        double arcs =
                chains.keySet().stream().mapToDouble(Walks::randomArcs).max().orElse(0);
        double bytes = BYTES_PER_POINT * (2.0 * laws + arcs);
        effort.require(USUAL_CONTOURS * cost * Contour.points(0), bytes * Contour.points(0));
        int level = 0;
        while (level < Contour.FINEST
                && effort.allows(cost * Contour.points(level + 1), bytes * Contour.points(level + 1))) {
            level++;
        }
        this.finest = level;
        measureSmoothing();
    }

    private void measureSmoothing() {
        double time = 0;
        for (Walks walks : chains.keySet()) {
            for (int arc = 0; arc < walks.arcs(); arc++) {
                Hop hop = walks.hops[arc];
                double sent = hop.perByte * walks.sizes.mean;
                time += walks.chance[arc] * (hop.shift + sent + (hop.part == null ? 0 : hop.part.mean()));
                smoothing += walks.chance[arc] * (hop.part == null ? 0 : hop.part.variance());
                sending += walks.sizes.exponential ? walks.chance[arc] * sent : 0;
                grain = Math.max(grain, hop.part == null ? 0 : hop.part.grain());
                longestStep = Math.max(longestStep, hop.shift + hop.perByte * walks.sizes.largest);
            }
        }
        smoothing = time > 0 ? smoothing / time : 0;
        sending = time > 0 ? sending / time : 0;
        floor = sending > 0 ? SIZE_RULE_ERROR : 0;
    }

    private double varianceBy(double time) {
        return smoothing * time + sending * sending * time * time;
    }

    @Override
    boolean blursSteps() {
        return Math.sqrt(varianceBy(longestMean)) < STAIRCASE * longestMean;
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
                return tail;
            }

            @Override
            public double stepBetween(double from, double to) {
                return Double.NaN;
            }
        };
    }

    private synchronized boolean isCoarse(Tail tail, double tolerance, int law) {
        return tail.error() > Math.max(tolerance, (2 * floor + 1e-10) * weight[law]);
    }

    private synchronized double atomAtZero(int law) {
        if (atoms.length == 0) {
            double[] found = new double[laws];
            transforms.forEach(transform -> transform.addAtomsAtZero(found));
            atoms = found;
        }
        return atoms[law];
    }

    private synchronized Tail invert(int law, double time, int level) {
        Contour contour = effort.contours.at(time, level);
        Series series = seriesOn(contour)[law];
        // Even steps too close together for this contour look like a slope, and the filters agree on it.
        double hidden = Math.min(longestStep, contour.period() / (Series.PASSED * contour.points()));
        double sharpness = hidden > 0 ? Math.exp(-3 * varianceBy(time) / (hidden * hidden)) : 0;
        double step = sharpness < 1e-9
                ? 0
                : series.at(time - hidden / 4).value()
                        - series.at(time + hidden / 4).value();
        return series.at(time, grain).plus(new Tail(0, sharpness * Math.abs(step) + floor * weight[law]));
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
                all[law] = new Series(contour, spectra[law], weight[law]);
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
