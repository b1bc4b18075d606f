package org.sojourn.internal.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Work vectors of one length, passed from solve to solve: fresh memory costs more than a sweep. Safe for threads. */
final class Spares {
    private final int length;
    private final Queue<double[]> unused = new ConcurrentLinkedQueue<>();

    Spares(int length) {
        this.length = length;
    }

    /** Returns a vector that holds anything. */
    double[] any() {
        double[] vector = unused.poll();
        return vector == null ? new double[length] : vector;
    }

    double[] zeros() {
        double[] vector = any();
        Arrays.fill(vector, 0);
        return vector;
    }

    double[] copyOf(double[] values) {
        double[] vector = any();
        System.arraycopy(values, 0, vector, 0, length);
        return vector;
    }

    void giveBack(double[]... vectors) {
        Collections.addAll(unused, vectors);
    }
}
