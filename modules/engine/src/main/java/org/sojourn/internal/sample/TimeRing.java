package org.sojourn.internal.sample;

/** The departure times of the packets in a FIFO queue, earliest first. */
public final class TimeRing {
    private double[] times = new double[4];
    private int head;
    private int size;

    /** Adds a time no earlier than any before it. */
    public void add(double time) {
        if (size == times.length) {
            double[] larger = new double[2 * size];
            System.arraycopy(times, head, larger, 0, size - head);
            System.arraycopy(times, 0, larger, size - head, head);
            times = larger;
            head = 0;
        }
        times[(head + size++) & (times.length - 1)] = time;
    }

    /** Forgets the packets that have left by a time, and returns how many remain. */
    public int remainingAt(double time) {
        while (size > 0 && times[head] <= time) {
            head = (head + 1) & (times.length - 1);
            size--;
        }
        return size;
    }
}
