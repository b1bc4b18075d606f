package org.sojourn.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.demand.AllPairs;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.DemandSets;
import org.sojourn.internal.routing.Routers;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.topology.Values;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.PacketSize;
import org.sojourn.model.PairTable;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** A network with its routes, its demands and every setting decided, and the traffic if no queue dropped any. */
public final class Scenario {
    /** Nodes and links, summed over the destinations, that walks by weights get through in about a minute. */
    private static final double WALK_BUDGET = 1e8;

    /** A sample is a compromise, so it takes a part of that time. */
    private static final double SAMPLE_BUDGET = WALK_BUDGET / 5;

    private static final int FEWEST_SAMPLES = 12;
    private static final long AUTOMATIC_PAIRS = 250_000;
    private static final long BYTES_PER_PAIR = 160;

    private final Topology topology;
    private final Settings settings;
    private final Supplier<Router> routers;
    private final Flows flows;
    private final Survival inherentLoss;
    private final Traffic unscaled;
    private final List<String> notes;

    private Scenario(
            Topology topology,
            Settings settings,
            Supplier<Router> routers,
            Flows flows,
            Survival inherentLoss,
            Traffic unscaled,
            List<String> notes) {
        this.topology = topology;
        this.settings = settings;
        this.routers = routers;
        this.flows = flows;
        this.inherentLoss = inherentLoss;
        this.unscaled = unscaled;
        this.notes = notes;
    }

    public static Scenario of(Network network, Settings given, Progress progress) {
        return of(new Topology(network, true), given, progress);
    }

    public static Scenario of(Topology topology, Settings given, Progress progress) {
        List<String> notes = new ArrayList<>(topology.network().notes());
        Settings settings = Defaults.complete(topology, given, notes::add);
        notes.addAll(Assumptions.notes(topology, settings));
        DemandSet demands = affordable(
                topology,
                settings,
                DemandSets.of(topology, settings.get(Setting.DEMANDS), settings.get(Setting.PACKET_SIZE)));
        checkPairTable(settings, demands);
        Supplier<Router> routers = Routers.of(topology, settings);
        Flows flows = new Flows(topology, demands, routers);
        Survival inherentLoss = new Survival(Values.ZERO, topology.loss());
        Traffic unscaled = Traffic.of(topology, flows, inherentLoss, progress);
        double scale = settings.get(Setting.SCALE);
        if (settings.has(Setting.LOAD)) {
            double busiest = unscaled.largestUtilization(
                    topology, settings.get(Setting.PACKET_SIZE).mean());
            scale = busiest > 0 ? settings.get(Setting.LOAD) / busiest : 1;
            notes.add(
                    busiest > 0
                            ? "A scale of " + Words.number(scale) + " brings the busiest queue to the load of "
                                    + Words.number(settings.get(Setting.LOAD)) + "."
                            : "No traffic reaches a queue, so none was scaled to a load.");
        }
        Settings decided = settings.without(Setting.LOAD).with(Setting.SCALE, scale);
        return new Scenario(topology, decided, routers, flows, inherentLoss, unscaled, List.copyOf(notes));
    }

    private static DemandSet affordable(Topology topology, Settings settings, DemandSet demands) {
        if (!(demands instanceof AllPairs) || !isTooSlowForAllNodes(topology, settings)) {
            return demands;
        }
        int count = (int) Math.max(FEWEST_SAMPLES, SAMPLE_BUDGET / (topology.nodes() + (double) topology.links()));
        return ((AllPairs) demands).sample(count, settings.get(Setting.SEED));
    }

    /** Returns whether walks by weights to every node would take more than about a minute. */
    public static boolean isTooSlowForAllNodes(Topology topology, Settings settings) {
        return followsWeights(settings)
                && topology.nodes() * (topology.nodes() + (double) topology.links()) > WALK_BUDGET;
    }

    private static boolean followsWeights(Settings settings) {
        return settings.find(Setting.ROUTING).equals(Optional.of(Routing.WEIGHTS));
    }

    private static void checkPairTable(Settings settings, DemandSet demands) {
        long fitting = Math.min(Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_PAIR, 20_000_000);
        if (settings.get(Setting.PAIRS) == PairTable.ALWAYS
                && demands.isAllPairs()
                && (demands.isSampled() || demands.pairs() > fitting)) {
            throw new InputException(
                    "A table of " + Words.count(demands.pairs(), "pair")
                            + (demands.isSampled()
                                    ? " would take too long by weights"
                                    : " does not fit in memory, which holds " + Words.count(fitting, "pair"))
                            + ". Leave the table of pairs out (--write csv), list the demands that matter, or use --to or --focus.");
        }
    }

    /** Returns this scenario with its traffic multiplied. It shares the routes. */
    public Scenario scaled(double factor) {
        Settings changed = settings.with(Setting.SCALE, scale() * factor);
        List<String> more = new ArrayList<>(notes);
        more.add("That traffic is then multiplied by " + Words.number(factor) + ".");
        return new Scenario(topology, changed, routers, flows, inherentLoss, unscaled, more);
    }

    public Network network() {
        return topology.network();
    }

    public Topology topology() {
        return topology;
    }

    /** Returns settings that name the routing, the demands and the scale. */
    public Settings settings() {
        return settings;
    }

    public PacketSize packetSize() {
        return settings.get(Setting.PACKET_SIZE);
    }

    public boolean followsWeights() {
        return followsWeights(settings);
    }

    /** Returns the factor on every {@link Senders#rate}. */
    public double scale() {
        return settings.get(Setting.SCALE);
    }

    public DemandSet demands() {
        return flows.demands();
    }

    public Flows flows() {
        return flows;
    }

    /** Routes further demands in the same way, for probing. */
    public Flows flowsOf(DemandSet probes) {
        return new Flows(topology, probes, routers);
    }

    /** Returns the losses that do not depend on the load. */
    public Survival inherentLoss() {
        return inherentLoss;
    }

    /** Returns the scaled traffic as it would be if no queue dropped anything. */
    public Traffic offered() {
        return unscaled.scaled(scale());
    }

    /** Returns whether the result has a row for each demand. */
    public boolean keepsPairs() {
        PairTable wanted = settings.get(Setting.PAIRS);
        DemandSet demands = demands();
        return demands.pairs() > 0
                && !demands.isSampled()
                && wanted != PairTable.NEVER
                && (wanted == PairTable.ALWAYS || !demands.isAllPairs() || demands.pairs() <= AUTOMATIC_PAIRS);
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(network().warnings());
        warnings.addAll(Assumptions.warnings(topology));
        return warnings;
    }
}
