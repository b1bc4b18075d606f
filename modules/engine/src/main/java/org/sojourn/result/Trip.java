package org.sojourn.result;

import java.util.Optional;
import org.sojourn.model.Lengths;
import org.sojourn.model.Progress;

/** The way of packets from one node to another. */
public interface Trip {
    /**
     * Returns one row: {@code source, target, latency, jitter, hops, loss, status}, and the latency split into
     * {@code propagation} (all load-independent delay), {@code transmission} (with service at nodes) and
     * {@code queueing}.
     */
    ResultTable summary();

    /**
     * Returns a row for each link that delivered packets cross, nearest to the source first: {@code id, source,
     * target}, the {@code share} of the packets that cross it (crossings per packet, so above 1 in loops), and one
     * crossing's {@code latency, propagation, transmission, queueing}, the stay at the link's target included.
     */
    ResultTable hops();

    /** Returns the network's number for the link in a row of {@link #hops()}. */
    int link(int row);

    /** Returns the law of the delay of delivered packets; nothing if none is delivered or some meet overload. */
    Optional<DelayLaw> delayLaw(Lengths lengths, Progress progress);

    /** Returns the chance of 0, 1, 2 ... hops among delivered packets, until less than 1e-12 is left. */
    double[] hopLaw(Progress progress);
}
