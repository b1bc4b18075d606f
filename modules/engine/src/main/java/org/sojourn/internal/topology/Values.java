package org.sojourn.internal.topology;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A number for each node or link. One that is the same everywhere takes no array. */
public final class Values {
    public static final Values ZERO = constant(0);

    private final double @Nullable [] array;
    private final @Nullable IntToDoubleFunction view;
    private final double constant;

    private Values(double @Nullable [] array, @Nullable IntToDoubleFunction view, double constant) {
        this.array = array;
        this.view = view;
        this.constant = constant;
    }

    public static Values constant(double value) {
        return new Values(null, null, value);
    }

    /** Wraps an array without copying it. */
    public static Values of(double[] array) {
        return new Values(array, null, Double.NaN);
    }

    /** Reads through to numbers that are held elsewhere. */
    static Values view(IntToDoubleFunction values) {
        return new Values(null, values, Double.NaN);
    }

    /** Evaluates a function, and takes an array only if it is not 0 everywhere. */
    public static Values of(int count, IntToDoubleFunction function) {
        double[] array = null;
        for (int i = 0; i < count; i++) {
            double value = function.applyAsDouble(i);
            if (value != 0) {
                array = array == null ? new double[count] : array;
                array[i] = value;
            }
        }
        return array == null ? ZERO : of(array);
    }

    public double get(int index) {
        return array != null ? array[index] : view == null ? constant : view.applyAsDouble(index);
    }

    /** Writes the values at the indexes {@code index[from]} up to {@code index[to]}, from the start of an array. */
    public void gather(int[] index, int from, int to, double[] values) {
        if (array != null) {
            gather(array, index, from, to, values);
        } else if (view != null) {
            gather(view, index, from, to, values);
        } else {
            Arrays.fill(values, 0, to - from, constant);
        }
    }

    /** Each loop has a method of its own, so that meeting another kind of values does not undo its compilation. */
    private static void gather(double[] source, int[] index, int from, int to, double[] values) {
        for (int at = from; at < to; at++) {
            values[at - from] = source[index[at]];
        }
    }

    private static void gather(IntToDoubleFunction source, int[] index, int from, int to, double[] values) {
        for (int at = from; at < to; at++) {
            values[at - from] = source.applyAsDouble(index[at]);
        }
    }

    public boolean isZero() {
        return constant == 0;
    }

    public double[] toArray(int count) {
        double[] copy = new double[count];
        Arrays.setAll(copy, this::get);
        return copy;
    }
}
