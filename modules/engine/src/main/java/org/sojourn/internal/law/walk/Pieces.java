package org.sojourn.internal.law.walk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sojourn.internal.law.invert.Contours;
import org.sojourn.internal.law.invert.Curve;
import org.sojourn.internal.law.invert.Tail;

/** A mixture of pieces. Each is inverted from its own shift, so steps and atoms fall exactly where they belong. */
final class Pieces implements Curve {
    private final double[] starts;
    private final PieceGroup all;
    private final Tail dropped;
    private final double mean;
    private final double blur;

    Pieces(List<Piece> pieces, double dropped, Contours contours) {
        this.dropped = new Tail(0, dropped);
        Piece[] sorted = pieces.toArray(new Piece[0]);
        Arrays.sort(sorted, Comparator.comparingDouble(Piece::start));
        this.starts = new double[sorted.length];
        this.all = new PieceGroup(sorted, 0, sorted.length, contours);
        double shifts = 0;
        double moments = 0;
        for (int i = 0; i < sorted.length; i++) {
            starts[i] = sorted[i].start();
            shifts += sorted[i].weight() * sorted[i].shift;
            moments += sorted[i].moment();
        }
        this.blur = moments / all.weight;
        this.mean = shifts / all.weight + blur;
    }

    @Override
    public double weight() {
        return all.weight;
    }

    @Override
    public double start() {
        return starts[0];
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double blur() {
        return blur;
    }

    @Override
    public Tail tail(double time, int level, double tolerance) {
        return all.tail(time, level, tolerance).plus(dropped);
    }

    @Override
    public double stepBetween(double from, double to) {
        return middleBetween(starts, from, to);
    }

    /** Returns the middle one of those sorted times that lie strictly between two others; NaN if none does. */
    static double middleBetween(double[] starts, double from, double to) {
        int first = countUpTo(starts, from);
        int end = countUpTo(starts, Math.nextDown(to));
        return first < end ? starts[(first + end) >>> 1] : Double.NaN;
    }

    private static int countUpTo(double[] starts, double time) {
        int low = 0;
        int high = starts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (starts[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
