package org.sojourn.report.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.internal.work.Words;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Setting;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Status;

/** What saturates first, how long packets take, and what never arrives. */
final class TrafficFindings {
    private static final int NAMED = 3;

    private final Result result;
    private final Network network;
    private final List<String> findings = new ArrayList<>();

    private TrafficFindings(Result result) {
        this.result = result;
        this.network = result.network();
    }

    static List<String> of(Result result) {
        TrafficFindings found = new TrafficFindings(result);
        boolean queues = found.saturation();
        found.focus();
        found.latency();
        found.slowest();
        found.neverDelivered();
        found.loss();
        if (!queues) {
            found.withoutQueues();
        }
        return found.findings;
    }

    /** Queues are numbered with the links first, then the nodes. */
    private String queueName(int queue) {
        return queue < network.linkCount()
                ? Labels.link(network, queue)
                : Labels.node(network, queue - network.linkCount());
    }

    private static IntToDoubleFunction loads(ResultTable table) {
        return Cells.numbers(
                table, Cells.hasNumbers(table, "demand_utilization") ? "demand_utilization" : "utilization");
    }

    /** Returns whether any queue carries traffic. */
    private boolean saturation() {
        IntToDoubleFunction links = loads(result.links());
        IntToDoubleFunction nodes = loads(result.nodes());
        int linkCount = network.linkCount();
        int queueCount = linkCount + network.nodeCount();
        IntToDoubleFunction load =
                queue -> queue < linkCount ? links.applyAsDouble(queue) : nodes.applyAsDouble(queue - linkCount);
        int[] busiest = Cells.largest(queueCount, load, NAMED);
        if (busiest.length == 0 || load.applyAsDouble(busiest[0]) == 0) {
            return false;
        }
        double peak = load.applyAsDouble(busiest[0]);
        String first = queueName(busiest[0]);
        long overloaded = IntStream.range(0, queueCount)
                .filter(queue -> load.applyAsDouble(queue) >= 1)
                .count();
        if (overloaded > 0) {
            findings.add((overloaded == 1
                            ? first + " is overloaded: it is"
                            : Words.count(overloaded, "queue") + " are overloaded. The worst, " + first + ", is")
                    + " offered " + Figures.percent(peak) + " of what it can serve" + afterDrops(busiest[0], peak)
                    + ". Everything fits below "
                    + Figures.percent(1 / peak) + " of this traffic.");
        } else {
            findings.add(
                    first + " saturates first. It runs at " + Figures.percent(peak) + " and fills when all traffic "
                            + (peak > 0.5
                                    ? "grows by " + Figures.percent(1 / peak - 1)
                                    : "is multiplied by " + Figures.number(1 / peak))
                            + ".");
        }
        List<String> next = Arrays.stream(busiest)
                .skip(1)
                .filter(queue -> load.applyAsDouble(queue) > 0)
                .mapToObj(queue -> queueName(queue) + " (" + Figures.percent(load.applyAsDouble(queue)) + ")")
                .collect(Collectors.toList());
        if (!next.isEmpty()) {
            findings.add((next.size() == 1 ? "Next comes " : "Next come ") + Findings.joined(next) + ".");
        }
        return true;
    }

    /** Tables and the map give the load that is left after drops, which would otherwise seem to contradict. */
    private String afterDrops(int queue, double offered) {
        boolean link = queue < network.linkCount();
        ResultTable table = link ? result.links() : result.nodes();
        double load = Cells.numbers(table, "utilization").applyAsDouble(link ? queue : queue - network.linkCount());
        return load < 0.99 * offered ? " (" + Figures.percent(load) + " after drops on the way there)" : "";
    }

    private void focus() {
        result.settings().find(Setting.FOCUS).ifPresent(focus -> {
            longestTrip("latency_to", "The longest trip to " + Labels.node(network, focus) + " starts at ");
            longestTrip("latency_from", "The longest trip from " + Labels.node(network, focus) + " ends at ");
        });
    }

    private void longestTrip(String column, String opening) {
        IntToDoubleFunction latency = Cells.numbers(result.nodes(), column);
        for (int node : Cells.largest(network.nodeCount(), latency, 1)) {
            if (latency.applyAsDouble(node) > 0) {
                findings.add(opening + Labels.node(network, node) + " ("
                        + Figures.text(result.nodes().column(column), node) + ").");
            }
        }
    }

    private void withoutQueues() {
        IntToDoubleFunction traffic = Cells.numbers(result.links(), "traffic");
        for (int link : Cells.largest(network.linkCount(), traffic, 1)) {
            if (traffic.applyAsDouble(link) > 0) {
                findings.add(Labels.link(network, link) + " carries the most packets: "
                        + Figures.text(result.links().column("traffic"), link) + ".");
            }
        }
        if (!network.has(LinkProperty.CAPACITY) && !network.has(NodeProperty.SERVICE_RATE)) {
            findings.add("Nothing queues, since no link has a capacity and no node a service rate.");
        }
    }

    private void latency() {
        ResultTable summary = result.summary();
        if (Cells.hasNumbers(summary, "latency")) {
            findings.add("A delivered packet takes " + Figures.summary(result, "latency") + " on average"
                    + (Cells.hasNumbers(summary, "hops") ? ", over " + Figures.summary(result, "hops") + " hops" : "")
                    + (Cells.hasNumbers(summary, "jitter")
                            ? ", with a jitter of " + Figures.summary(result, "jitter")
                            : "")
                    + ".");
        }
        List<String> percentiles = Cells.percentiles(summary).stream()
                .filter(name -> Cells.hasNumbers(summary, name))
                .map(name -> name.substring(1) + " % arrive within " + Figures.summary(result, name))
                .collect(Collectors.toList());
        if (!percentiles.isEmpty()) {
            findings.add("Of the delivered packets, " + Findings.joined(percentiles) + ".");
        }
        if (Cells.hasNumbers(summary, "late")) {
            findings.add(Figures.summary(result, "late") + " of packets miss the deadline or are lost.");
        }
    }

    private void slowest() {
        ResultTable pairs = result.worstPairs();
        boolean byPair = pairs.rowCount() > 0;
        ResultTable table = byPair ? pairs : result.nodes();
        List<String> slowest = Arrays.stream(Cells.largest(table.rowCount(), Cells.numbers(table, "latency"), NAMED))
                .mapToObj(row -> (byPair ? Labels.pair(network, pairs, row) : Labels.node(network, row)) + " ("
                        + Figures.text(table.column("latency"), row) + ")")
                .collect(Collectors.toList());
        boolean overload = Cells.rows(table, Status.OVERLOADED).length > 0;
        if (overload && byPair) {
            findings.add(pairsWith(Status.OVERLOADED, "an overloaded queue on the way, and so no finite latency"));
        }
        if (slowest.size() > 1) {
            findings.add((byPair
                            ? "The slowest " + (overload ? "other " : "") + "pairs are "
                            : "The longest " + (overload ? "finite " : "") + "trips start at ")
                    + Findings.joined(slowest) + ".");
        }
    }

    private void neverDelivered() {
        ResultTable pairs = result.worstPairs();
        if (Cells.rows(pairs, Status.UNREACHABLE).length > 0) {
            findings.add(pairsWith(Status.UNREACHABLE, "no way through"));
        }
        int[] unreachable = Cells.rows(result.nodes(), Status.UNREACHABLE);
        if (pairs.rowCount() == 0 && unreachable.length > 0) {
            findings.add("Nothing is delivered from " + nodeNames(unreachable) + ".");
        }
        int[] trapped = Cells.rows(result.nodes(), Status.TRAPPED);
        if (trapped.length > 0) {
            findings.add("Packets circle for ever in a loop with no exit, through " + nodeNames(trapped) + ".");
        }
    }

    private String nodeNames(int[] nodes) {
        return Words.some(nodes, node -> Labels.node(network, node));
    }

    /** Counts the pairs with a status. Without the full table only the first hundred are known. */
    private String pairsWith(Status status, String trouble) {
        ResultTable pairs = result.pairs().orElse(result.worstPairs());
        int[] rows = Cells.rows(pairs, status);
        boolean more = result.pairs().isEmpty() && rows.length >= 100;
        List<String> named = Arrays.stream(rows)
                .limit(NAMED)
                .mapToObj(row -> Labels.pair(network, pairs, row))
                .collect(Collectors.toList());
        return (more ? "At least " : "") + Words.count(rows.length, "pair") + (rows.length == 1 ? " has " : " have ")
                + trouble + (rows.length > NAMED ? ", such as " : ": ") + Findings.joined(named) + ".";
    }

    private void loss() {
        if (!(Cells.summary(result, "loss") > 1e-9)) {
            return;
        }
        IntToDoubleFunction loss = Cells.numbers(result.links(), "loss");
        String worst = Arrays.stream(Cells.largest(network.linkCount(), loss, 1))
                .filter(link -> loss.applyAsDouble(link) > 1e-9)
                .mapToObj(link -> " " + Labels.link(network, link) + " loses the largest share: "
                        + Figures.percent(loss.applyAsDouble(link)) + " of what reaches it.")
                .collect(Collectors.joining());
        findings.add(Figures.summary(result, "loss") + " of packets are never delivered." + worst);
    }
}
