package org.sojourn.internal.law.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.invert.Curve;

/** The heaviest atoms of a law whose walks are not listed. Taken out of its transform, they are placed exactly. */
final class Atoms {
    /** A lighter share of a law is as well served by inversion. */
    static final double LIGHTEST = 1e-4;

    private static final int MOST = 48;

    private final double[] times;
    private final double[] weights;

    /** Takes the shares of one law. */
    Atoms(List<Share> shares, double lawWeight) {
        TreeMap<Double, Double> all = new TreeMap<>();
        for (Share share : shares) {
            for (Piece piece : Piece.of(share.heaviest, share.walks.sizes, share.weight)) {
                Double same = all.floorKey(piece.shift * (1 + Curve.SAME_TIME));
                boolean known = same != null && same >= piece.shift * (1 - Curve.SAME_TIME);
                all.merge(known ? same : Double.valueOf(piece.shift), piece.atom(), Double::sum);
            }
        }
        this.times = all.entrySet().stream()
                .filter(atom -> atom.getValue() > LIGHTEST * lawWeight)
                .sorted(Map.Entry.<Double, Double>comparingByValue().reversed())
                .limit(MOST)
                .mapToDouble(Map.Entry::getKey)
                .sorted()
                .toArray();
        this.weights =
                Arrays.stream(times).map(time -> all.getOrDefault(time, 0.0)).toArray();
    }

    double weightBeyond(double time) {
        double weight = 0;
        for (int i = times.length - 1; i >= 0 && times[i] > time * (1 + Curve.SAME_TIME); i--) {
            weight += weights[i];
        }
        return weight;
    }

    double between(double from, double to) {
        return Pieces.middleBetween(times, from, to);
    }

    /** Takes the atoms out of the law's spectrum. */
    void subtract(Contour contour, double[] spectrum) {
        int width = Contour.points(0);
        int felt = (int)
                Arrays.stream(times).filter(time -> time < 2 * contour.period()).count();
        Row[] rows = Row.several(felt, width);
        for (int i = 0; i < felt; i++) {
            new Points(contour, 0, 1, width).setDelay(rows[i], weights[i], times[i]);
        }
        Row sum = new Row(width);
        for (int first = 0; felt > 0 && first < contour.points(); first += width) {
            sum.fill(0);
            for (int i = 0; i < felt; i++) {
                sum.addTurned(rows[i], -contour.frequency(first) * times[i]);
            }
            new Points(contour, first, 1, width).addTo(spectrum, -1, sum);
        }
    }
}
