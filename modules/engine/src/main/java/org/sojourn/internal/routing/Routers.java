package org.sojourn.internal.routing;

import java.util.function.Supplier;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Demands;
import org.sojourn.model.Routes;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** The list of routings. */
public final class Routers {
    private Routers() {}

    /**
     * Prepares the routing that complete settings name, and returns a maker of one router for each thread.
     *
     * @throws InputException if routes name a node or a link that is missing
     */
    public static Supplier<Router> of(Topology topology, Settings settings) {
        if (settings.has(Setting.ROUTES)) {
            Routes routes = settings.get(Setting.ROUTES);
            Router router = routes.paths().isEmpty()
                    ? new TableRouter(topology, routes.table())
                    : new PathRouter(topology, routes.paths());
            return () -> router;
        }
        Routing routing = settings.get(Setting.ROUTING);
        if (routing == Routing.WEIGHTS) {
            Demands.Kind kind = settings.get(Setting.DEMANDS).kind();
            boolean allPairs = kind == Demands.Kind.UNIFORM || kind == Demands.Kind.GRAVITY;
            Router router = new WeightRouter(new Weights(topology), allPairs);
            return () -> router;
        }
        Costs costs = Costs.of(topology, settings.get(Setting.METRIC));
        return () -> new ShortestRouter(costs, routing == Routing.ECMP);
    }
}
