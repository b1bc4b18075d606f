package org.sojourn.result;

/**
 * Dense matrices of the free walk, for small networks. Rows and columns follow the network's order of nodes, and times
 * are in the result's time unit. Each call returns a new array.
 */
public interface WalkMatrices {
    /** Returns R: the chance that a packet at node i arrives next at node j. */
    double[][] routing();

    /** Returns (I - R)⁻¹: the mean number of visits to j by a packet that starts at i, the start included. */
    double[][] expectedVisits();

    /**
     * Returns (I - R)⁻¹(S∘R)(I - R)⁻¹: over all walks from i to j, the sum of each walk's chance times the delay on
     * its links. It is not conditioned on reaching j and counts every visit to j, so it is not a latency.
     */
    double[][] delaySummedOverAllWalks();

    /** Returns the same sum for the square of the delay. */
    double[][] squaredDelaySummedOverAllWalks();
}
