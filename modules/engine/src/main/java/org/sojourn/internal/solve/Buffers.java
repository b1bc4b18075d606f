package org.sojourn.internal.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Short-lived arrays of many lengths, kept for reuse by one thread. Each length is rounded up to a power of two. */
final class Buffers {
    /** Longer arrays are few, and rounding them up would waste much. */
    private static final int MOST_BITS = 17;

    private final List<Deque<double[]>> byBits = new ArrayList<>();

    Buffers() {
        while (byBits.size() <= MOST_BITS) {
            byBits.add(new ArrayDeque<>());
        }
    }

    /** Returns an array that holds anything. */
    double[] atLeast(int length) {
        int bits = bits(length);
        if (bits > MOST_BITS) {
            return new double[length];
        }
        double[] kept = byBits.get(bits).poll();
        return kept == null ? new double[1 << bits] : kept;
    }

    /** Takes back an array that this or another instance gave out. */
    void giveBack(double[] array) {
        if (bits(array.length) <= MOST_BITS) {
            byBits.get(bits(array.length)).push(array);
        }
    }

    private static int bits(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, length - 1));
    }
}
