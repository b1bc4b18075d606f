package org.sojourn.internal.scenario;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.internal.routing.Weights;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Doubles;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Chooses the routing and the demands where the user has not, and says what it chose. */
public final class Defaults {
    private static final double USUAL_LOAD = 0.5;

    private Defaults() {}

    /**
     * Returns the settings with routing and demands chosen.
     *
     * @throws InputException if settings contradict each other or name what the network lacks
     */
    public static Settings complete(Topology topology, Settings given, Consumer<String> notes) {
        check(topology, given);
        Settings settings = given.has(Setting.ROUTING) || given.has(Setting.ROUTES)
                ? given
                : given.with(Setting.ROUTING, routing(topology, given, notes));
        boolean byWeights = settings.find(Setting.ROUTING).equals(Optional.of(Routing.WEIGHTS));
        if (settings.has(Setting.DEMANDS)) {
            if (!byWeights && settings.get(Setting.DEMANDS).kind() == Demands.Kind.FREE_WALK) {
                throw new InputException(
                        "A free walk has no destination to route to. Route by weights, or name demands.");
            }
            return settings;
        }
        if (byWeights && hasExit(topology)) {
            notes.accept("No demands were named and the graph has exits, so packets walk freely until they leave.");
            return settings.with(Setting.DEMANDS, Demands.freeWalk());
        }
        settings = settings.with(Setting.DEMANDS, Demands.uniform());
        if (!topology.hasLinkQueues() || settings.has(Setting.LOAD)) {
            notes.accept("No demands were named, so they are uniform: the same between every two nodes.");
            return settings;
        }
        notes.accept("No demands were named, so they are uniform, at a load of " + Words.number(USUAL_LOAD)
                + (settings.has(Setting.SCALE) ? " times the scale." : "."));
        return settings.without(Setting.SCALE).with(Setting.LOAD, USUAL_LOAD * settings.get(Setting.SCALE));
    }

    private static void check(Topology topology, Settings settings) {
        Network network = topology.network();
        refuseBoth(settings, Setting.ROUTING, Setting.ROUTES);
        refuseBoth(settings, Setting.SCALE, Setting.LOAD);
        if (settings.has(Setting.LOAD) && !topology.hasQueues()) {
            throw new InputException("A load of " + Words.exact(settings.get(Setting.LOAD)) + " was asked for, but no"
                    + " link has a capacity and no node a service rate. Give capacities, or use a scale.");
        }
        settings.find(Setting.FOCUS).ifPresent(name -> network.requireNode(name, "The focus (--focus)"));
        for (String column : settings.get(Setting.SUMS)) {
            if (network.linkColumn(column).isEmpty()
                    && network.nodeColumn(column).isEmpty()) {
                throw new InputException("No node or link has a number in a column " + Words.quote(column)
                        + ". Name a numeric column to sum.");
            }
        }
    }

    /** Returns how many pairs complete settings ask for without listing them: all, or else 0. */
    public static long impliedPairs(Topology topology, Settings settings) {
        Demands.Kind kind = settings.get(Setting.DEMANDS).kind();
        return kind == Demands.Kind.UNIFORM || kind == Demands.Kind.GRAVITY
                ? topology.nodes() * (topology.nodes() - 1L)
                : 0;
    }

    /** Refuses two settings of which only one can hold. */
    public static void refuseBoth(Settings settings, Setting<?> one, Setting<?> other) {
        if (settings.has(one) && settings.has(other)) {
            throw new InputException("Both --" + one + " and --" + other + " are given. Keep one of them.");
        }
    }

    private static Routing routing(Topology topology, Settings settings, Consumer<String> notes) {
        Network network = topology.network();
        boolean freeWalk = settings.find(Setting.DEMANDS).equals(Optional.of(Demands.freeWalk()));
        String reason;
        if (freeWalk) {
            reason = "they have no destination";
        } else if (weightsDiffer(network)) {
            reason = "the weights differ";
        } else if (network.has(NodeProperty.ARRIVAL) || network.has(NodeProperty.EXIT)) {
            reason = "the nodes have arrivals or exits";
        } else if (network.has(LinkProperty.CAPACITY)
                || network.has(LinkProperty.COST)
                || (network.has(NodeProperty.LATITUDE) && network.has(NodeProperty.LONGITUDE))
                || settings.has(Setting.DEMANDS)) {
            notes.accept("No routing was named, so it is ECMP: the weights are all equal, and there are capacities,"
                    + " costs, coordinates or demands.");
            return Routing.ECMP;
        } else {
            reason = "there are no capacities, costs, coordinates or demands";
        }
        notes.accept("No routing was named, so packets follow the weights: " + reason + ".");
        return Routing.WEIGHTS;
    }

    private static boolean weightsDiffer(Network network) {
        return IntStream.range(1, network.linkCount())
                .anyMatch(link -> network.value(LinkProperty.WEIGHT, link) != network.value(LinkProperty.WEIGHT, 0));
    }

    /** A node with no link at all is no exit for others: it must not turn a closed graph into one great trap. */
    private static boolean hasExit(Topology topology) {
        Network network = topology.network();
        if (topology.links() == 0 || Doubles.sum(network.values(NodeProperty.EXIT)) > 0) {
            return true;
        }
        Weights weights = new Weights(topology);
        return IntStream.range(0, topology.nodes())
                .anyMatch(node -> weights.exit(node) > 0
                        && (network.has(NodeProperty.ARRIVAL)
                                || topology.outgoing().degree(node)
                                                + topology.incoming().degree(node)
                                        > 0));
    }
}
