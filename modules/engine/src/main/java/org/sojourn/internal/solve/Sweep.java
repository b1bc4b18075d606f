package org.sojourn.internal.solve;

import org.sojourn.internal.work.Doubles;

/**
 * A Gauss–Seidel sweep there and back, which is all that a quickly mixing walk needs. With L the descending arcs and U
 * the ascending ones, {@code A = I − L − U} is split into {@code (I − L)(I − U)}. By Eisenstat's identity, splitting
 * and product together take one pass over the arcs. Sums are pulled from the heads of arcs and visits pushed to them,
 * so neither needs the transpose.
 */
final class Sweep implements Splitting {
    private final Bands bands;
    private final Side side;
    private final Spares spares;

    Sweep(Bands bands, Spares spares, Side side) {
        this.bands = bands;
        this.spares = spares;
        this.side = side;
    }

    @Override
    public void invertLeft(double[] values) {
        substitute(side == Side.SUMS, values);
    }

    @Override
    public void invertRight(double[] values) {
        substitute(side != Side.SUMS, values);
    }

    @Override
    public void multiply(double[] values, double[] image) {
        System.arraycopy(values, 0, image, 0, values.length);
        invertRight(image);
        double[] rest = spares.any();
        Doubles.combine(values, -1, image, rest);
        invertLeft(rest);
        Doubles.addTimes(image, 1, rest);
        spares.giveBack(rest);
    }

    /** Follows the descending arcs alone, or the ascending ones, as far as they go. */
    private void substitute(boolean descending, double[] values) {
        boolean upward = descending == (side == Side.SUMS);
        for (int step = 0; step < bands.count; step++) {
            int band = upward ? step : bands.count - 1 - step;
            int from = descending ? bands.firstArc(band) : bands.firstAscending(band);
            int to = descending ? bands.firstAscending(band) : bands.firstArc(band + 1);
            if (side == Side.SUMS) {
                pull(from, to, bands.firstRow(band), values);
            } else {
                push(from, to, bands.firstRow(band), values);
            }
        }
    }

    private void pull(int from, int to, int firstRow, double[] values) {
        for (int arc = from; arc < to; arc++) {
            values[firstRow + bands.row[arc]] += bands.probability[arc] * values[bands.head[arc]];
        }
    }

    private void push(int from, int to, int firstRow, double[] values) {
        for (int arc = to - 1; arc >= from; arc--) {
            values[bands.head[arc]] += bands.probability[arc] * values[firstRow + bands.row[arc]];
        }
    }
}
