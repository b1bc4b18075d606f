package org.sojourn.internal.pathsum;

import org.sojourn.internal.topology.Values;

/** A quantity that adds up along a trip: an independent random amount at each visit to a node and on each link. */
public final class Additive {
    public static final Additive HOPS = new Additive(Values.ZERO, Values.ZERO, Values.constant(1), Values.ZERO);

    private final Values nodeMean;
    private final Values nodeVariance;
    private final Values linkMean;
    private final Values linkVariance;

    public Additive(Values nodeMean, Values nodeVariance, Values linkMean, Values linkVariance) {
        this.nodeMean = nodeMean;
        this.nodeVariance = nodeVariance;
        this.linkMean = linkMean;
        this.linkVariance = linkVariance;
    }

    public double nodeMean(int node) {
        return nodeMean.get(node);
    }

    public double nodeVariance(int node) {
        return nodeVariance.get(node);
    }

    public double linkMean(int link) {
        return linkMean.get(link);
    }

    public double linkVariance(int link) {
        return linkVariance.get(link);
    }

    Additive withLinks(Values mean, Values variance) {
        return new Additive(nodeMean, nodeVariance, mean, variance);
    }
}
