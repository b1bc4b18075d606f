package org.sojourn.internal.chain;

import org.sojourn.internal.topology.Values;

/** The chance that a packet is lost at a node that it reaches, and on a link that it is sent to. */
public final class Survival {
    public static final Survival CERTAIN = new Survival(Values.ZERO, Values.ZERO);

    private final Values nodeLoss;
    private final Values linkLoss;

    public Survival(Values nodeLoss, Values linkLoss) {
        this.nodeLoss = nodeLoss;
        this.linkLoss = linkLoss;
    }

    public double nodeLoss(int node) {
        return nodeLoss.get(node);
    }

    public double linkLoss(int link) {
        return linkLoss.get(link);
    }

    public boolean isCertain() {
        return nodeLoss.isZero() && linkLoss.isZero();
    }
}
