package org.sojourn.internal.failure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Parallel;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Elements;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Failures;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** Fails each edge or node in turn. Only the destinations whose chains use a failed link are routed again. */
public final class FailureStudy implements Failures {
    private static final Figure CUT_OFF = Figure.of("cut_off", "Traffic cut off", Measure.PACKET_RATE);
    private static final Figure RANK =
            Figure.of("failure_rank", "Rank of its failure", Measure.NUMBER).lowIsWorse();
    private static final Figure FAILURE_CUT_OFF =
            Figure.of("failure_cut_off", "Traffic cut off if it fails", Measure.PACKET_RATE);
    private static final Figure FAILURE_HEADROOM = Figure.of("failure_headroom", "Headroom if it fails", Measure.NUMBER)
            .lowIsWorse();
    private static final Figure FAILURE_LATENCY = Figure.of("failure_latency", "Latency if it fails", Measure.TIME);
    private static final Figure WORST_UTILIZATION =
            Figure.of("worst_utilization", "Worst utilization under a failure", Measure.FRACTION);

    /** Failures times destinations times links: roughly an hour's work on two cores. */
    private static final double MOST_WORK = 4e11;

    /** A walk by weights takes about this many times the work of a shortest-path search. */
    private static final double WALK_FACTOR = 30;

    /** Building a damaged network and its queues takes about as long as this many searches. */
    private static final double SET_UP = 20;

    private final Scenario scenario;
    private final Topology topology;
    private final boolean ofNodes;
    private final Adjacency linksOfEdges;
    private final double[] worstUtilization;
    private final Impact[] impacts;

    /** The failed elements, worst first. */
    private final int[] order;

    private final Result intact;
    private final ResultTable ranking;

    private FailureStudy(Scenario scenario, Progress progress) {
        this.scenario = scenario;
        topology = scenario.topology();
        Network network = scenario.network();
        ofNodes = scenario.settings().get(Setting.FAILING) == Elements.NODES;
        linksOfEdges = new Adjacency(network.edgeCount(), network.linkCount(), network::edge);
        impacts = new Impact[ofNodes ? network.nodeCount() : network.edgeCount()];
        checkSize(topology, scenario.settings(), scenario.demands().groups());
        worstUtilization = new double[topology.links()];
        Analyzer whole = new Analyzer(scenario, progress);
        Impact baseline = assess(scenario, progress.silent());
        AtomicInteger done = new AtomicInteger();
        Parallel.run(impacts.length, element -> {
            progress.checkCancelled();
            int[] failed = failedLinks(element);
            impacts[element] = carryNothing(failed)
                    ? baseline
                    : assess(scenario.without(failed, progress.silent()), progress.silent());
            progress.report("Trying failures", (double) done.incrementAndGet() / impacts.length);
        });
        order = IntStream.range(0, impacts.length)
                .boxed()
                .sorted(Comparator.comparing(element -> impacts[element], Impact.WORST_FIRST))
                .mapToInt(element -> element)
                .toArray();
        ranking = rankingTable(baseline);
        addColumns(whole.draft(), baseline);
        addRemarks(whole.draft());
        intact = whole.build();
    }

    public static Failures run(Network network, Settings settings, Progress progress) {
        Topology topology = new Topology(network, true);
        Settings complete = Defaults.complete(topology, settings, note -> {});
        boolean toAll =
                Defaults.impliedPairs(topology, complete) > 0 && !Scenario.isTooSlowForAllNodes(topology, complete);
        checkSize(topology, complete, toAll ? topology.nodes() : 1);
        return new FailureStudy(Scenario.of(topology, settings, progress), progress);
    }

    private static void checkSize(Topology topology, Settings settings, int groups) {
        int failures = settings.get(Setting.FAILING) == Elements.NODES
                ? topology.nodes()
                : topology.network().edgeCount();
        boolean walks = settings.find(Setting.ROUTING).equals(Optional.of(Routing.WEIGHTS));
        if (((walks ? WALK_FACTOR : 1) * groups + SET_UP) * failures * topology.links() > MOST_WORK) {
            throw new InputException(Words.count(failures, "failure") + " with " + Words.count(groups, "destination")
                    + " each would take hours. "
                    + (groups > 1 ? "List the demands that matter, use --to, or study" : "Study")
                    + " a part of the network.");
        }
    }

    private int[] failedLinks(int element) {
        return (ofNodes
                        ? IntStream.concat(
                                topology.outgoing().of(element),
                                topology.incoming().of(element))
                        : linksOfEdges.of(element))
                .toArray();
    }

    /** Probes count only where nothing is sent. By weights, an unused link can close a part that packets then avoid. */
    private boolean carryNothing(int[] links) {
        Traffic offered = scenario.offered();
        return offered.entering() > 0
                && !scenario.followsWeights()
                && Arrays.stream(links).allMatch(link -> offered.link(link) == 0);
    }

    private Impact assess(Scenario damaged, Progress progress) {
        Traffic offered = damaged.offered();
        double bytes = scenario.packetSize().mean();
        synchronized (worstUtilization) {
            Arrays.setAll(
                    worstUtilization,
                    link -> Math.max(
                            worstUtilization[link], topology.linkUtilization(link, offered.link(link), bytes)));
        }
        return new Impact(damaged, progress);
    }

    private int firstLink(int edge) {
        return linksOfEdges.link(linksOfEdges.first(edge));
    }

    private ResultTable rankingTable(Impact baseline) {
        Network network = scenario.network();
        TableDraft table = new TableDraft(impacts.length, scenario.settings());
        if (ofNodes) {
            table.putText("id", network::nodeId).putText("source", node -> "").putText("target", node -> "");
        } else {
            table.putText("id", edge -> network.edgeId(firstLink(edge)))
                    .putEnds(network, edge -> network.source(firstLink(edge)), edge -> network.target(firstLink(edge)));
        }
        return table.put(Figure.HEADROOM, element -> impacts[element].headroom)
                .put(Figure.LATENCY, element -> impacts[element].latency)
                .put(Figure.LOSS, element -> impacts[element].loss)
                .put(CUT_OFF, element -> impacts[element].cutOff(baseline))
                .putStatus(element -> impacts[element].status())
                .select(order)
                .build();
    }

    private void addColumns(ResultDraft draft, Impact baseline) {
        int[] rank = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            rank[order[row]] = row + 1;
        }
        IntUnaryOperator element = ofNodes ? node -> node : scenario.network()::edge;
        (ofNodes ? draft.nodes() : draft.links())
                .put(RANK, row -> rank[element.applyAsInt(row)])
                .put(FAILURE_CUT_OFF, row -> impacts[element.applyAsInt(row)].cutOff(baseline))
                .put(FAILURE_HEADROOM, row -> impacts[element.applyAsInt(row)].headroom)
                .put(FAILURE_LATENCY, row -> impacts[element.applyAsInt(row)].latency);
        draft.links().put(WORST_UTILIZATION, link -> topology.hasQueue(link) ? worstUtilization[link] : Double.NaN);
    }

    private void addRemarks(ResultDraft draft) {
        draft.notes()
                .add(
                        ofNodes
                                ? "Each node fails with all its links. The traffic to and from it counts as cut off."
                                : "Each edge fails alone: an undirected one in both directions, a"
                                        + " directed one in its own.");
        draft.notes()
                .add("Failures are ranked by traffic cut off, then by headroom, then by latency,"
                        + " under the same demands.");
        if (scenario.demands().pairs() == 0) {
            draft.warnings()
                    .add("Packets walk freely, so one whose ways on have all failed leaves there, and counts as"
                            + " delivered. Name demands to see what a failure cuts off.");
        }
        if (scenario.settings().has(Setting.ROUTES)) {
            draft.warnings()
                    .add("The routes are fixed and do not reroute: what they send over a failed link is cut off,"
                            + " unless a parallel link serves the same step.");
        }
        if (scenario.settings().get(Setting.REFINE)) {
            draft.approximations().add("The latencies of the failures are those of the plain formulas, not refined.");
        }
        long doubtful = Arrays.stream(impacts).filter(impact -> impact.doubtful).count();
        if (doubtful > 0) {
            draft.warnings()
                    .add("The equations of " + Words.count(doubtful, "failure")
                            + " were solved less closely than 1e-6.");
        }
    }

    @Override
    public Result intact() {
        return intact;
    }

    @Override
    public ResultTable ranking() {
        return ranking;
    }

    @Override
    public Analysis under(int row, Progress progress) {
        return new Analyzer(scenario.without(failedLinks(order[row]), progress), progress).build();
    }
}
