package org.sojourn.internal.sample;

import java.util.Arrays;

/** Numbered events, earliest first: a binary heap on primitive arrays. */
public final class EventQueue {
    private double[] times = {Double.POSITIVE_INFINITY};
    private int[] events = new int[1];
    private int size;

    public int size() {
        return size;
    }

    /** Returns the time of the earliest event; infinity if there is none. */
    public double firstTime() {
        return times[0];
    }

    /** Returns the earliest event. */
    public int first() {
        return events[0];
    }

    public void add(double time, int event) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            events = Arrays.copyOf(events, times.length);
        }
        rise(size++, time, event);
    }

    public void removeFirst() {
        size--;
        double time = times[size];
        times[size] = Double.POSITIVE_INFINITY;
        if (size > 0) {
            replaceFirst(time, events[size]);
        }
    }

    /** Removes the earliest event and adds another, in one pass. */
    public void replaceFirst(double time, int event) {
        // Most new events belong near the leaves, so sink the hole all the way and then rise.
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            // The sign of the difference picks the earlier child without a branch, which could not be predicted.
            int other = Math.min(child + 1, size - 1);
            child += (other - child) & (int) (Double.doubleToRawLongBits(times[other] - times[child]) >> 63);
            times[hole] = times[child];
            events[hole] = events[child];
            hole = child;
        }
        rise(hole, time, event);
    }

    private void rise(int from, double time, int event) {
        int hole = from;
        while (hole > 0 && times[(hole - 1) >> 1] > time) {
            int parent = (hole - 1) >> 1;
            times[hole] = times[parent];
            events[hole] = events[parent];
            hole = parent;
        }
        times[hole] = time;
        events[hole] = event;
    }
}
