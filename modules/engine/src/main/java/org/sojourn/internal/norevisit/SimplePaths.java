package org.sojourn.internal.norevisit;

import org.sojourn.internal.chain.Flow;

/** Some of a flow's senders, with an acyclic chain that delivers just their walks without a revisit. */
public final class SimplePaths {
    /** Sampled walks come in this many independent batches. */
    public static final int BATCHES = 10;

    private final Flow flow;
    private final int firstSender;
    private final int[] batchEntries;
    private final double effectiveWalks;

    SimplePaths(Flow flow, int firstSender, int[] batchEntries, double effectiveWalks) {
        this.flow = flow;
        this.firstSender = firstSender;
        this.batchEntries = batchEntries;
        this.effectiveWalks = effectiveWalks;
    }

    public static SimplePaths exact(Flow flow) {
        return new SimplePaths(flow, 0, new int[0], Double.POSITIVE_INFINITY);
    }

    /** Returns the flow. In a sampled one the shares at the entry are estimates, and need not add up to 1. */
    public Flow flow() {
        return flow;
    }

    /** Returns the place of this flow's first sender among the senders of the original. */
    public int firstSender() {
        return firstSender;
    }

    public boolean isSampled() {
        return batchEntries.length > 0;
    }

    /** Returns the state from which one batch's walks start. */
    public int batchEntry(int sender, int batch) {
        return isSampled() ? batchEntries[batch] : flow.chain().entry(sender);
    }

    /** Returns how many walks of equal weight the sample is worth. */
    public double effectiveWalks() {
        return effectiveWalks;
    }
}
