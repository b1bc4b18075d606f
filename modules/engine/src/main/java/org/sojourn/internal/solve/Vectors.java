package org.sojourn.internal.solve;

/** Loops over whole vectors. */
final class Vectors {
    private Vectors() {}

    /** Sets {@code to[i] = from[index[i]]}. */
    static void gather(double[] from, int[] index, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = from[index[i]];
        }
    }

    static void addMultiple(double[] to, double factor, double[] added) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * added[i];
        }
    }

    static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** One row of a sparse matrix times x. */
    static double rowSum(int[] first, int[] column, double[] entry, int row, double[] x) {
        double sum = 0;
        for (int at = first[row]; at < first[row + 1]; at++) {
            sum += entry[at] * x[column[at]];
        }
        return sum;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double min(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            if (value < least) {
                least = value;
            }
        }
        return least;
    }

    static int indexOfMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** The largest magnitude; infinite if any entry is NaN. */
    static double maxAbs(double[] values) {
        double most = 0;
        for (double value : values) {
            if (!(Math.abs(value) <= most)) {
                most = Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.abs(value);
            }
        }
        return most;
    }
}
