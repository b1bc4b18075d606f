package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.invert.Contours;
import org.sojourn.internal.law.invert.Curve;
import org.sojourn.internal.law.invert.Series;
import org.sojourn.internal.law.invert.Tail;
import org.sojourn.internal.law.part.Part;

/**
 * A run of pieces in order of their starts. Seen from long after, their steps are as one and they share a series; from
 * nearer, the run is halved. So a tail costs a few series however many pieces there are.
 */
final class PieceGroup {
    /** The widest that the starts may be spread, as a share of the time since the first. */
    private static final double NARROW = 0.1;
    /** One group's share of the tolerance: few have much error at the same time. */
    private static final double TOLERANCE_SHARE = 0.2;
    /** A tail below this share of the weight is worth a tilted contour. */
    private static final double DEEP = 1e-4;

    private static final double USUAL_PARTS = 100;
    private static final double GOOD_ENOUGH = 1e-7;
    private static final double UNDERFLOW = 1e-280;
    private static final int MOST_TILT = 4000;
    private static final int MOST_SERIES_KEPT = 12;

    private final Piece[] pieces;
    private final int from;
    private final int to;
    private final Contours contours;
    private final List<Series> known = new ArrayList<>(2);
    private PieceGroup @Nullable [] halves;

    final double weight;
    private final double randomWeight;
    private final double atom;
    private final double origin;
    private final double end;
    private final double grain;

    PieceGroup(Piece[] pieces, int from, int to, Contours contours) {
        this.pieces = pieces;
        this.from = from;
        this.to = to;
        this.contours = contours;
        double total = 0;
        double random = 0;
        double atoms = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double coarsest = 0;
        for (int i = from; i < to; i++) {
            Piece piece = pieces[i];
            total += piece.weight();
            least = Math.min(least, piece.shift);
            if (piece.isRandom()) {
                random += piece.weight();
                atoms += piece.atom();
                most = Math.max(most, piece.end());
                coarsest = Math.max(coarsest, piece.grain());
            }
        }
        this.weight = total;
        this.randomWeight = random;
        this.atom = atoms;
        this.origin = least;
        this.end = most;
        this.grain = coarsest;
    }

    Tail tail(double time, int level, double tolerance) {
        double slack = Curve.SAME_TIME * time;
        double lastStart = pieces[to - 1].start();
        if (time + slack < pieces[from].start()) {
            return new Tail(weight, 0);
        }
        if (time + slack >= lastStart) {
            double negligible = randomWeight * Part.NEGLIGIBLE * USUAL_PARTS;
            if (randomWeight == 0 || (time > end && negligible <= tolerance)) {
                return new Tail(0, negligible);
            }
            if (time - origin <= slack) {
                return new Tail(randomWeight - atom, 0);
            }
            if (to - from == 1 || lastStart - origin <= NARROW * (time - origin)) {
                return invert(time - origin, level, TOLERANCE_SHARE * tolerance);
            }
        }
        if (halves == null) {
            int middle = (from + to) >>> 1;
            halves = new PieceGroup[] {
                new PieceGroup(pieces, from, middle, contours), new PieceGroup(pieces, middle, to, contours)
            };
        }
        PieceGroup[] both = halves;
        return both[0].tail(time, level, tolerance).plus(both[1].tail(time, level, tolerance));
    }

    private Tail invert(double time, int finest, double tolerance) {
        int level = 0;
        Series series = series(contours.at(time, level));
        Tail tail = series.at(time, grain);
        while (level < finest && needsPoints(tail, series, time, tolerance)) {
            series = series(contours.at(time, ++level));
            tail = series.at(time, grain);
        }
        if (tail.error() <= tolerance || tail.value() > DEEP * randomWeight) {
            return tail;
        }
        Tail tilted = invertTilted(time, finest, tolerance);
        return tilted.error() < tail.error() ? tilted : tail;
    }

    private static boolean needsPoints(Tail tail, Series series, double time, double tolerance) {
        return tail.error() > Math.max(tolerance, Math.max(GOOD_ENOUGH * tail.value(), 10 * series.rounding(time)));
    }

    private Tail invertTilted(double time, int finest, double tolerance) {
        int tilt = bestTilt(time);
        double bound = Math.exp(logBound(tilt, time));
        if (bound <= Math.max(tolerance, UNDERFLOW)) {
            return new Tail(0, bound > UNDERFLOW ? bound : 0);
        }
        for (int level = 0; ; level++) {
            Series series = series(contours.tilted(time, level, tilt));
            Tail tail = series.at(time, grain);
            if (level == finest || !needsPoints(tail, series, time, tolerance)) {
                return tail;
            }
        }
    }

    /** Returns the tilt that makes Chernoff's bound least. The bound is convex in it, and may be infinite. */
    private int bestTilt(double time) {
        int low = 0;
        int high = 1;
        while (high < MOST_TILT && falls(high, time)) {
            low = high + 1;
            high = 2 * low;
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (falls(middle, time)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean falls(int tilt, double time) {
        double bound = logBound(tilt, time);
        return bound > Math.log(UNDERFLOW) && logBound(tilt + 1, time) < bound;
    }

    private double logBound(int tilt, double time) {
        Contour point = contours.growth(time, tilt);
        double growth = tilt == 0 ? randomWeight : spectrum(point)[0];
        return growth > 0 ? Math.log(growth) + point.real() * time : Double.POSITIVE_INFINITY;
    }

    private Series series(Contour contour) {
        for (Series series : known) {
            if (series.contour().equals(contour)) {
                return series;
            }
        }
        Series series = new Series(contour, spectrum(contour), randomWeight);
        if (known.size() == MOST_SERIES_KEPT) {
            known.remove(0);
        }
        known.add(series);
        return series;
    }

    private double[] spectrum(Contour contour) {
        double[] sum = new double[2 * contour.points()];
        for (int i = from; i < to; i++) {
            contours.checkCancelled();
            if (pieces[i].isRandom()) {
                pieces[i].addSpectrum(contour, origin, sum);
            }
        }
        return sum;
    }
}
