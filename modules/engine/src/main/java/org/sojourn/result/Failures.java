package org.sojourn.result;

import org.sojourn.model.Progress;

/** What happens when each edge, or each node, fails in turn. */
public interface Failures {
    /**
     * Returns the analysis with nothing failed. The failed kind of element has further columns
     * {@code failure_rank, failure_cut_off, failure_headroom, failure_latency}, and every link has
     * {@code worst_utilization}: its largest demand utilization over all failures.
     */
    Result intact();

    /**
     * Returns a row for each failure, worst first: {@code id, source, target, headroom, latency, loss, cut_off,
     * status}. A failed node has its id, and no source or target.
     */
    ResultTable ranking();

    /** Analyses the network under the failure in a row of the ranking. The failed links have capacity 0. */
    Analysis under(int row, Progress progress);
}
