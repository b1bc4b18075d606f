package org.sojourn.internal.queue;

/** The M/M/c queue of a node. */
public final class NodeQueue {
    private NodeQueue() {}

    /** Solves the queue. The utilization is per server. */
    public static Wait waitAt(double utilization, double meanService, double servers) {
        if (Wait.overloads(utilization)) {
            return Wait.overloaded(utilization);
        }
        double waits = chanceOfWaiting(utilization, servers);
        double meanIfWaiting = meanService / (servers * (1 - utilization));
        return new Wait(waits * meanIfWaiting, waits * (2 - waits) * meanIfWaiting * meanIfWaiting, 0);
    }

    /** Returns Erlang's C. The series for one over Erlang's B overflows or dies out within a few √c terms. */
    public static double chanceOfWaiting(double utilization, double servers) {
        double erlangs = utilization * servers;
        double inverseBlocking = 1;
        double term = 1;
        for (double free = servers; free > 0 && term > 1e-18 * inverseBlocking; free--) {
            term *= free / erlangs;
            inverseBlocking += term;
        }
        return 1 / (utilization + (1 - utilization) * inverseBlocking);
    }
}
