package org.sojourn.internal.solve;

/** The loops over whole vectors that only the solver needs. */
final class Vectors {
    private Vectors() {}

    /** Sets {@code to[i] = from[index[i]]}. */
    static void gather(double[] from, int[] index, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = from[index[i]];
        }
    }

    static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    static void divide(double[] values, double[] divisors) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisors[i];
        }
    }

    /** The squared length of {@code one − factor · other}. */
    static double squaredDistance(double[] one, double factor, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            double apart = one[i] - factor * other[i];
            sum += apart * apart;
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
}
