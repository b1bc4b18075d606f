package org.sojourn.internal.work;

import org.apache.commons.math3.util.MathArrays;

/** Arithmetic on whole vectors. */
public final class Doubles {
    private Doubles() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double sum(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += value;
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Returns the largest magnitude; infinite if any entry is NaN. */
    public static double largest(double[] vector) {
        double most = 0;
        for (double value : vector) {
            if (!(Math.abs(value) <= most)) {
                most = Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.abs(value);
            }
        }
        return most;
    }

    public static double[] minus(double[] a, double[] b) {
        return MathArrays.ebeSubtract(a, b);
    }

    public static double[] times(double[] vector, double factor) {
        return MathArrays.scale(factor, vector);
    }

    /** Adds a multiple of one vector to another, in place. */
    public static void addTimes(double[] target, double factor, double[] vector) {
        combine(target, factor, vector, target);
    }

    /** Sets {@code to = one + factor · other}. It may be either of them. */
    public static void combine(double[] one, double factor, double[] other, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = one[i] + factor * other[i];
        }
    }
}
