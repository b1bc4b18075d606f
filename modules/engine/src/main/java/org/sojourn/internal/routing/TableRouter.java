package org.sojourn.internal.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Pruning;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Network;
import org.sojourn.model.NextHop;

/** Routing tables per destination, and per origin where rows name one. */
final class TableRouter {
    private static final int ANY_ORIGIN = -1;

    /** For each destination, the split at each place. */
    private final Map<Integer, Map<Place, Split>> tables = new HashMap<>();

    TableRouter(Topology topology, List<NextHop> rows) {
        Network network = topology.network();
        for (int i = 0; i < rows.size(); i++) {
            NextHop row = rows.get(i);
            String where = "Route " + (i + 1);
            int node = network.requireNode(row.node(), where);
            int destination = network.requireNode(row.destination(), where);
            int next = network.requireNode(row.next(), where);
            int origin =
                    row.origin().map(name -> network.requireNode(name, where)).orElse(ANY_ORIGIN);
            // Full tables often list a node as its own next hop to itself.
            if (node != destination || next != node) {
                Step step = Step.of(topology, node, next, row.link(), () -> where + " (" + row + ")");
                tables.computeIfAbsent(destination, key -> new HashMap<>())
                        .computeIfAbsent(new Place(origin, node), key -> new Split())
                        .add(step, row.share());
            }
        }
    }

    Chain route(Topology topology, Senders senders) {
        Map<Place, Split> table = tables.getOrDefault(senders.destination(), Map.of());
        Set<Integer> ownRows =
                table.keySet().stream().map(place -> place.origin).collect(Collectors.toSet());
        Chain chain = new Chain(0, 0);
        States states = new States();
        for (int sender = 0; sender < senders.count(); sender++) {
            int source = senders.source(sender);
            chain.addEntry(states.of(new Place(ownRows.contains(source) ? source : ANY_ORIGIN, source)));
        }
        for (int state = 0; state < states.places.size(); state++) {
            Place place = states.places.get(state);
            if (place.node == senders.destination()) {
                chain.addState(place.node, 1, 0);
            } else {
                Split split =
                        table.getOrDefault(place, table.getOrDefault(new Place(ANY_ORIGIN, place.node), new Split()));
                split.addState(
                        topology,
                        chain,
                        place.node,
                        step -> states.of(
                                new Place(place.origin, split.step(step).next())));
            }
        }
        return Pruning.of(chain);
    }

    /** Numbers places as packets first reach them. */
    private static final class States {
        private final List<Place> places = new ArrayList<>();
        private final Map<Place, Integer> numbers = new HashMap<>();

        int of(Place place) {
            return numbers.computeIfAbsent(place, key -> {
                places.add(key);
                return places.size() - 1;
            });
        }
    }

    /** A node, as the packets of one origin see it. */
    private static final class Place {
        private final int origin;
        private final int node;

        Place(int origin, int node) {
            this.origin = origin;
            this.node = node;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place && ((Place) other).origin == origin && ((Place) other).node == node;
        }

        @Override
        public int hashCode() {
            return 65_599 * origin + node;
        }
    }
}
