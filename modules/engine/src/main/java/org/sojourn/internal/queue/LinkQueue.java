package org.sojourn.internal.queue;

import java.util.function.LongToDoubleFunction;
import org.sojourn.model.PacketSize;

/** The queue of a link for one law of packet sizes: M/G/1, or M/G/1/K where there is a buffer. */
public final class LinkQueue {
    private final PacketSize size;

    /** Moments of the service time, in units of its mean. */
    private final double second;

    private final double third;

    public LinkQueue(PacketSize size) {
        this.size = size;
        second = size.moment(2) / Math.pow(size.mean(), 2);
        third = size.moment(3) / Math.pow(size.mean(), 3);
    }

    /**
     * Solves the queue.
     *
     * @param meanService the time to send a packet of mean size
     * @param buffer the packets held, the one being sent included; infinite if unlimited
     */
    public Wait waitAt(double utilization, double meanService, double buffer) {
        return utilization == 0
                ? Wait.NONE
                : inServiceTimes(utilization, buffer).times(meanService);
    }

    /** Returns the chance that a packet which a buffer of 2 or more accepts finds 0, 1, 2 ... packets there. */
    public LongToDoubleFunction found(double load, long buffer) {
        if (!size.isExponential()) {
            return FiniteBuffer.found(load, buffer, size);
        }
        double ratio = Math.min(load, 1 / load);
        double total = GeometricRun.of(ratio, buffer).weight();
        return count -> Math.pow(ratio, (double) (load > 1 ? buffer - 1 - count : count)) / total;
    }

    private Wait inServiceTimes(double load, double buffer) {
        if (buffer < Double.POSITIVE_INFINITY && load < Double.POSITIVE_INFINITY) {
            return size.isExponential()
                    ? exponentialWithBuffer(load, (long) buffer)
                    : FiniteBuffer.solve(load, (long) buffer, size);
        }
        if (Wait.overloads(load)) {
            return Wait.overloaded(load);
        }
        double mean = load * second / (2 * (1 - load));
        return new Wait(mean, mean * mean + load * third / (3 * (1 - load)), 0);
    }

    /** An accepted packet finds n others with a chance in proportion to ρⁿ, and waits for n exponential services. */
    private static Wait exponentialWithBuffer(double load, long buffer) {
        boolean fills = load > 1;
        GeometricRun found = GeometricRun.of(fills ? 1 / load : load, buffer);
        double mean = fills ? buffer - 1 - found.mean() : found.mean();
        double full = fills ? load : Math.pow(load, (double) buffer);
        return new Wait(mean, mean + found.variance(), full / (full + found.weight()));
    }
}
