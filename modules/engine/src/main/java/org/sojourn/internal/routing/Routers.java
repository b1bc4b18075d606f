package org.sojourn.internal.routing;

import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Demands;
import org.sojourn.model.Routes;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** A routing, prepared. This is also the list of routings. */
public interface Routers {
    /** Returns a maker of one router for each thread, on the topology that was prepared for or on a damaged copy. */
    Supplier<Router> on(Topology topology);

    /** Returns the chance that a packet at a link's source takes it: NaN where that depends on its destination. */
    default IntToDoubleFunction probabilities(Topology topology) {
        return link -> Double.NaN;
    }

    /**
     * Prepares the routing that complete settings name.
     *
     * @throws InputException if routes name a node or a link that is missing
     */
    static Routers of(Topology whole, Settings settings) {
        if (settings.has(Setting.ROUTES)) {
            Routes routes = settings.get(Setting.ROUTES);
            BiFunction<Topology, Senders, Chain> fixed = routes.paths().isEmpty()
                    ? new TableRouter(whole, routes.table())::route
                    : new PathRouter(whole, routes.paths())::route;
            return topology -> () -> senders -> fixed.apply(topology, senders);
        }
        Routing routing = settings.get(Setting.ROUTING);
        if (routing == Routing.WEIGHTS) {
            Demands.Kind kind = settings.get(Setting.DEMANDS).kind();
            boolean allPairs = kind == Demands.Kind.UNIFORM || kind == Demands.Kind.GRAVITY;
            return new ByWeights(new Weights(whole), allPairs);
        }
        return topology -> {
            Costs costs = Costs.of(topology, settings.get(Setting.METRIC));
            return costs.routers(routing == Routing.ECMP);
        };
    }
}
