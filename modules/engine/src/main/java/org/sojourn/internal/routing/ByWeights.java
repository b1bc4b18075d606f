package org.sojourn.internal.routing;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.topology.Topology;

/** Routing by weights. The whole network's are normalised once. */
final class ByWeights implements Routers {
    private final Weights whole;
    private final boolean discardsAtTraps;

    ByWeights(Weights whole, boolean discardsAtTraps) {
        this.whole = whole;
        this.discardsAtTraps = discardsAtTraps;
    }

    @Override
    public Supplier<Router> on(Topology topology) {
        Router router = new WeightRouter(weights(topology), discardsAtTraps);
        return () -> router;
    }

    @Override
    public IntToDoubleFunction probabilities(Topology topology) {
        return weights(topology)::probability;
    }

    private Weights weights(Topology topology) {
        return topology.equals(whole.topology()) ? whole : new Weights(topology);
    }
}
