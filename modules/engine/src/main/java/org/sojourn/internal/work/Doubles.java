package org.sojourn.internal.work;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Arithmetic on short vectors, for the outer iterations. */
public final class Doubles {
    private Doubles() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Returns the largest magnitude. */
    public static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    public static double[] minus(double[] a, double[] b) {
        return MathArrays.ebeSubtract(a, b);
    }

    public static double[] times(double[] vector, double factor) {
        return MathArrays.scale(factor, vector);
    }

    /** Adds a multiple of one vector to another, in place. */
    public static void addTimes(double[] target, double factor, double[] vector) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * vector[i];
        }
    }
}
