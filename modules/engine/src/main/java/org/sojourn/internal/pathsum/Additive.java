package org.sojourn.internal.pathsum;

import org.sojourn.internal.chain.Chain;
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

    /** Writes for each arc of a range, from the start of the arrays, what its link and the node at its head add. */
    void onArcs(Chain chain, int from, int to, double[] mean, double[] variance) {
        onArcs(chain, from, to, linkMean, nodeMean, mean);
        onArcs(chain, from, to, linkVariance, nodeVariance, variance);
    }

    private static void onArcs(Chain chain, int from, int to, Values ofLink, Values ofNode, double[] sum) {
        ofLink.gather(chain.links(), from, to, sum);
        for (int arc = from; !ofNode.isZero() && arc < to; arc++) {
            sum[arc - from] += ofNode.get(chain.node(chain.head(arc)));
        }
    }

    /** Adds for each state what its own node adds. */
    void addOnStates(Chain chain, double[] mean, double[] variance) {
        for (int state = 0; !(nodeMean.isZero() && nodeVariance.isZero()) && state < chain.states(); state++) {
            mean[state] += nodeMean(chain.node(state));
            variance[state] += nodeVariance(chain.node(state));
        }
    }

    Additive withLinks(Values mean, Values variance) {
        return new Additive(nodeMean, nodeVariance, mean, variance);
    }
}
