package org.sojourn.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Flows;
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
    private final Routers routers;
    private final Flows flows;
    private final Survival inherentLoss;
    private final Traffic unscaled;

    /** How the defaults and the scale were chosen. */
    private final List<String> choices;

    private Scenario(
            Topology topology,
            Settings settings,
            Routers routers,
            Flows flows,
            List<String> choices,
            Progress progress) {
        this.topology = topology;
        this.settings = settings;
        this.routers = routers;
        this.flows = flows;
        this.choices = List.copyOf(choices);
        inherentLoss = new Survival(Values.ZERO, topology.loss());
        unscaled = Traffic.of(topology, flows, inherentLoss, progress);
    }

    private Scenario(Scenario same, double scale, String why) {
        topology = same.topology;
        settings = same.settings.without(Setting.LOAD).with(Setting.SCALE, scale);
        routers = same.routers;
        flows = same.flows;
        inherentLoss = same.inherentLoss;
        unscaled = same.unscaled;
        choices = Stream.concat(same.choices.stream(), Stream.of(why)).collect(Collectors.toList());
    }

    public static Scenario of(Network network, Settings given, Progress progress) {
        return of(new Topology(network, true), given, progress);
    }

    public static Scenario of(Topology topology, Settings given, Progress progress) {
        List<String> choices = new ArrayList<>();
        Settings settings = Defaults.complete(topology, given, choices::add);
        DemandSet demands = affordable(
                topology,
                settings,
                DemandSets.of(topology, settings.get(Setting.DEMANDS), settings.get(Setting.PACKET_SIZE)));
        checkPairTable(settings, demands);
        Routers routers = Routers.of(topology, settings);
        Scenario scenario = new Scenario(
                topology,
                settings.with(Setting.SCALE, settings.get(Setting.SCALE)),
                routers,
                new Flows(topology, demands, routers.on(topology)),
                choices,
                progress);
        return settings.find(Setting.LOAD).map(scenario::atLoad).orElse(scenario);
    }

    private Scenario atLoad(double load) {
        double busiest = unscaled.largestUtilization(topology, packetSize().mean());
        return busiest == 0
                ? new Scenario(this, 1, "No traffic reaches a queue, so none was scaled to a load.")
                : new Scenario(
                        this,
                        load / busiest,
                        "A scale of " + Words.number(load / busiest)
                                + " brings the busiest queue of the network as given to a load of " + Words.number(load)
                                + ".");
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
            throw new InputException("A table of " + Words.count(demands.pairs(), "pair")
                    + (demands.isSampled()
                            ? " would take too long by weights"
                            : " does not fit in memory, which holds " + Words.count(fitting, "pair"))
                    + ". Leave the table of pairs out (--write csv), list the demands that"
                    + " matter, or use --to or --focus.");
        }
    }

    /** Returns this scenario with its traffic multiplied. It shares the routes. */
    public Scenario scaled(double factor) {
        return new Scenario(this, scale() * factor, "That traffic is then multiplied by " + Words.number(factor) + ".");
    }

    /** Returns the same demands, at the same scale, with other link properties or routes. */
    public Scenario changed(Topology newTopology, Settings newSettings, Progress progress) {
        Routers newRouters = Routers.of(newTopology, newSettings);
        Flows newFlows = new Flows(newTopology, demands(), newRouters.on(newTopology));
        return new Scenario(newTopology, newSettings, newRouters, newFlows, choices, progress);
    }

    /** Returns the same demands, at the same scale, with some links out of service. */
    public Scenario without(int[] failedLinks, Progress progress) {
        Topology damaged = topology.without(failedLinks);
        Flows rerouted = flows.rerouted(
                damaged, routers.on(damaged), chain -> followsWeights() || usesFailedLink(chain, damaged));
        return new Scenario(damaged, settings, routers, rerouted, choices, progress);
    }

    private static boolean usesFailedLink(Chain chain, Topology damaged) {
        for (int arc = 0; arc < chain.arcs(); arc++) {
            if (!damaged.inService(chain.link(arc))) {
                return true;
            }
        }
        return false;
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

    /** Returns each link's routing probability under weights, and NaN under other routings. */
    public IntToDoubleFunction probabilities() {
        return routers.probabilities(topology);
    }

    public DemandSet demands() {
        return flows.demands();
    }

    public Flows flows() {
        return flows;
    }

    /** Routes further demands in the same way, for probing. */
    public Flows flowsOf(DemandSet probes) {
        return new Flows(topology, probes, routers.on(topology));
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
        List<String> notes = new ArrayList<>(network().notes());
        notes.addAll(choices);
        notes.addAll(Assumptions.notes(topology, settings));
        return notes;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(network().warnings());
        warnings.addAll(Assumptions.warnings(topology));
        return warnings;
    }
}
