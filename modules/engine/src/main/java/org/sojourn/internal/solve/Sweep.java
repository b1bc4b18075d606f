package org.sojourn.internal.solve;

/**
 * A Gauss–Seidel sweep there and back, which is all that a quickly mixing walk needs. With L the descending arcs and U
 * the ascending ones, {@code A = I − L − U} is split into {@code (I − L)(I − U)}. By Eisenstat's identity, splitting
 * and product together take one pass over the arcs. Sums are pulled from the heads of arcs and visits pushed to them,
 * so neither needs the transpose.
 */
final class Sweep implements Splitting {
    private final Band[] bands;
    private final Side side;
    private final Spares spares;

    Sweep(Band[] bands, Spares spares, Side side) {
        this.bands = bands;
        this.spares = spares;
        this.side = side;
    }

    @Override
    public void invertLeft(double[] values) {
        for (Band band : bands) {
            follow(band, side == Side.SUMS, values);
        }
    }

    @Override
    public void invertRight(double[] values) {
        for (int step = bands.length - 1; step >= 0; step--) {
            follow(bands[step], side != Side.SUMS, values);
        }
    }

    /** The vectors are combined band by band, while the sweeps have them in the cache. */
    @Override
    public void multiply(double[] values, double[] image) {
        double[] rest = spares.any();
        System.arraycopy(values, 0, image, 0, values.length);
        for (int step = bands.length - 1; step >= 0; step--) {
            follow(bands[step], side != Side.SUMS, image);
            combine(bands[step], values, -1, image, rest);
        }
        for (Band band : bands) {
            follow(band, side == Side.SUMS, rest);
            combine(band, image, 1, rest, image);
        }
        spares.giveBack(rest);
    }

    /** Follows a band's descending arcs alone, or its ascending ones, after which its own values are final. */
    private void follow(Band band, boolean descending, double[] values) {
        int from = descending ? band.firstDescending : band.firstAscending;
        int to = descending ? band.firstAscending : band.head.length;
        if (side == Side.SUMS) {
            pull(band, from, to, values);
        } else {
            push(band, from, to, values);
        }
    }

    private static void pull(Band band, int from, int to, double[] values) {
        for (int arc = from; arc < to; arc++) {
            values[band.firstRow + band.row[arc]] += band.probability[arc] * values[band.head[arc]];
        }
    }

    private static void push(Band band, int from, int to, double[] values) {
        for (int arc = to - 1; arc >= from; arc--) {
            values[band.head[arc]] += band.probability[arc] * values[band.firstRow + band.row[arc]];
        }
    }

    private static void combine(Band band, double[] one, double factor, double[] other, double[] to) {
        for (int state = band.firstRow; state < band.endRow; state++) {
            to[state] = one[state] + factor * other[state];
        }
    }
}
