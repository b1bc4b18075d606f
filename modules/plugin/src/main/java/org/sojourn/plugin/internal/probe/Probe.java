package org.sojourn.plugin.internal.probe;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.internal.analysis.NodeLatencies;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.result.Analysis;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.Trip;

/**
 * Answers questions about a workspace's traffic, in milliseconds. It asks the latest analysis while that is current,
 * and otherwise analyses the whole graph with the workspace's settings, writing no column. Not for the Swing thread.
 */
public final class Probe {
    static final Texts TEXTS = Texts.of(Probe.class);

    /** Above this, an analysis that nobody asked for could take long, so queues are taken as empty. */
    private static final int MOST_NODES_UNASKED = 2000;

    private final GraphSnapshot snapshot;
    private final Analysis analysis;
    private final Topology topology;
    private final boolean unloaded;

    private Probe(GraphSnapshot snapshot, Analysis analysis, boolean unloaded) {
        this.snapshot = snapshot;
        this.analysis = analysis;
        this.unloaded = unloaded;
        topology = new Topology(analysis.network(), true);
    }

    /** Returns a probe for the visible graph. */
    public static Probe of(WorkspaceState state, Progress progress) {
        return of(state, runFor(state, state.graphModel().getGraphVisible()), progress);
    }

    /** Returns the latest run, if it is current and no filter hid any of a view from it. */
    public static Optional<Run> runFor(WorkspaceState state, Graph view) {
        return state.run()
                .filter(latest -> !state.isOutdated() && latest.snapshot().covers(view));
    }

    /** Returns a probe that asks a run's analysis, or else makes its own. */
    public static Probe of(WorkspaceState state, Optional<Run> run, Progress progress) {
        Optional<Analysis> latest = run.flatMap(found -> found.outcome().formula());
        if (run.isPresent() && latest.isPresent()) {
            return new Probe(run.get().snapshot(), latest.get(), false);
        }
        Inputs inputs = state.inputs();
        GraphSnapshot snapshot = GraphSnapshot.of(
                state.graphModel().getGraph(),
                state.name(),
                inputs.options().asMap().values(),
                progress);
        Problem problem = Tool.ANALYZE.select(inputs).job(snapshot.tables()).bind();
        Network network = inputs.network(problem);
        progress.checkCancelled();
        boolean unloaded = network.nodeCount() > MOST_NODES_UNASKED || !new Topology(network, true).hasQueues();
        Settings settings = meansOnly(Sojourn.complete(network, problem.settings()));
        return new Probe(
                snapshot,
                Sojourn.analyze(network, unloaded ? noTraffic(network, settings) : settings, progress),
                unloaded);
    }

    private static Settings meansOnly(Settings settings) {
        return settings.without(Setting.PERCENTILES)
                .without(Setting.DEADLINE)
                .without(Setting.SUMS)
                .without(Setting.FOCUS);
    }

    private static Settings noTraffic(Network network, Settings settings) {
        Demand nothing = Demand.packets(network.nodeId(0), network.nodeId(0), 0);
        return settings.without(Setting.LOAD).with(Setting.DEMANDS, Demands.of(List.of(nothing)));
    }

    /** Returns a sentence, after a space, if the answers leave out queueing; else nothing. */
    public String caveat() {
        return unloaded && topology.hasQueues() ? " " + TEXTS.get("unloaded") : "";
    }

    public Network network() {
        return analysis.network();
    }

    public Node node(int node) {
        return snapshot.nodes().get(node);
    }

    public Edge edge(int link) {
        return snapshot.edges().get(network().edge(link));
    }

    /**
     * Returns the time of each link's edge, in the worse direction, plus half the stay at each end. NaN is unbounded.
     */
    public double[] crossingTimes() {
        Network network = network();
        ResultColumn latency = analysis.links().column("latency");
        double[] stays =
                IntStream.range(0, network.nodeCount()).mapToDouble(this::stay).toArray();
        return IntStream.range(0, network.linkCount())
                .mapToDouble(link -> {
                    int back = network.opposite(link);
                    double own = back < 0 ? latency.number(link) : latency.numberOfBoth(link, back);
                    return millis(own) + (stays[network.source(link)] + stays[network.target(link)]) / 2;
                })
                .toArray();
    }

    /** The time at a node's queue comes from Little's law. */
    private double stay(int node) {
        if (!topology.hasServer(node)) {
            return topology.nodeDelay(node);
        }
        double traffic = analysis.nodes().number("traffic", node);
        double seconds =
                traffic > 0 ? analysis.nodes().number("occupancy", node) / traffic : 1 / topology.serviceRate(node);
        return topology.nodeDelay(node) + 1000 * seconds;
    }

    /** Returns each node's mean latency to a centre, or from it, as packets are routed; NaN where there is none. */
    public ToDoubleFunction<Node> latencies(int centre, boolean outbound, Progress progress) {
        Settings settings = topology.hasQueues() ? analysis.settings() : noTraffic(network(), analysis.settings());
        double[] latencies = NodeLatencies.of(network(), meansOnly(settings), centre, outbound, progress);
        return node -> {
            int row = snapshot.rowOf(node);
            return row >= 0 && Double.isFinite(latencies[row]) ? latencies[row] : Double.NaN;
        };
    }

    /** Returns the way of packets between two nodes. */
    public Trip trip(int source, int target, Progress progress) {
        return analysis.trip(network().nodeId(source), network().nodeId(target), progress);
    }

    /** Writes a time in the unit of the results. */
    public String time(double millis) {
        ResultTimeUnit unit = analysis.settings().get(Setting.TIME_UNIT);
        return Words.number(unit.fromMillis(millis)) + " " + unit.symbol();
    }

    private double millis(double time) {
        return analysis.settings().get(Setting.TIME_UNIT).toMillis(time);
    }
}
