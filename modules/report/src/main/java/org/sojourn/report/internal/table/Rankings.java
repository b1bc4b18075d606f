package org.sojourn.report.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Network;
import org.sojourn.result.Failures;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Status;
import org.sojourn.result.Trip;

/** The worst links, nodes, pairs and failures of a result. */
public final class Rankings {
    private Rankings() {}

    /** Ranks links by utilization, or by traffic where none has a queue. */
    public static Listing links(Result result, int limit) {
        ResultTable links = result.links();
        String key = Cells.hasNumbers(links, "utilization") ? "utilization" : "traffic";
        IntToDoubleFunction value = Cells.numbers(links, key);
        int[] rows = Cells.largest(links.rowCount(), row -> orElse(value.applyAsDouble(row), -1), limit);
        boolean queues = key.equals("utilization");
        return new Listing("Link", links, rows, link -> Labels.link(result.network(), link))
                .with(List.of(key, "latency", "jitter", "loss"))
                .with(queues ? List.of("bitrate", "capacity") : List.of("probability"));
    }

    /** Ranks nodes by the utilization of their queues, or by the latency of their packets where none has one. */
    public static Listing nodes(Result result, int limit) {
        ResultTable nodes = result.nodes();
        boolean queues = Cells.hasNumbers(nodes, "utilization");
        IntToDoubleFunction value = Cells.numbers(nodes, queues ? "utilization" : "latency");
        IntPredicate overloaded = Cells.is(nodes, Status.OVERLOADED);
        IntPredicate lost = queues ? row -> false : Cells.isCutOff(nodes);
        IntToDoubleFunction key = row -> lost.test(row)
                ? Double.NaN
                : orElse(value.applyAsDouble(row), !queues && overloaded.test(row) ? Double.MAX_VALUE : -1);
        int[] ranked = Cells.largest(nodes.rowCount(), key, limit);
        return nodeListing(result, followedByLost(Arrays.stream(ranked), nodes, lost, limit))
                .with("latency_to", "To focus")
                .with("latency_from", "From focus")
                .with(List.of("utilization", "latency", "jitter"))
                .with(Cells.percentiles(nodes))
                .with(List.of("late", "loss", "occupancy", "traffic"));
    }

    /** Ranks the nodes of a tree by the packets that they hold. */
    public static Listing fullestNodes(Result tree, int limit) {
        ResultTable nodes = tree.nodes();
        IntToDoubleFunction mean = Cells.numbers(nodes, "occupancy");
        IntToDoubleFunction bound = Cells.numbers(nodes, "occupancy_bound");
        IntToDoubleFunction load = Cells.numbers(nodes, "utilization");
        IntToDoubleFunction key = row -> load.applyAsDouble(row) >= 1
                ? Double.MAX_VALUE
                : orElse(mean.applyAsDouble(row), orElse(bound.applyAsDouble(row), -1));
        return nodeListing(tree, Cells.largest(nodes.rowCount(), key, limit))
                .with("occupancy", "Packets")
                .with("occupancy_unsmoothed", "Unsmoothed")
                .with(List.of("utilization"))
                .with("occupancy_sd", "SD")
                .with("occupancy_bound", "Bound")
                .with("occupancy_max", "Worst case")
                .with("overflow", "Overflow")
                .with("overflow_bound", "Overflow bound")
                .with(List.of("residence", "method"));
    }

    /** Lists the pairs that stand out: the overloaded, then the slowest, then those never delivered. */
    public static Listing pairs(Result result, int limit) {
        ResultTable pairs = result.worstPairs();
        IntPredicate lost = Cells.isCutOff(pairs);
        int[] rows = followedByLost(IntStream.range(0, pairs.rowCount()).filter(lost.negate()), pairs, lost, limit);
        return new Listing("Pair", pairs, rows, row -> Labels.pair(result.network(), pairs, row))
                .outOf(result.pairs().map(ResultTable::rowCount).orElse(Integer.MAX_VALUE))
                .with(List.of("latency", "jitter"))
                .with(Cells.percentiles(pairs))
                .with(List.of("late", "loss", "hops", "rate"));
    }

    /** Rows from which nothing is delivered come last, and take at most a third of a full listing. */
    private static int[] followedByLost(IntStream ranked, ResultTable table, IntPredicate isLost, int limit) {
        int[] lost =
                IntStream.range(0, table.rowCount()).filter(isLost).limit(limit).toArray();
        return IntStream.concat(ranked.limit(limit - Math.min(lost.length, limit / 3)), Arrays.stream(lost))
                .limit(limit)
                .toArray();
    }

    /** Lists failures, worst first, with the load on the busiest queue that remains. */
    public static Listing failures(Failures failures, int limit) {
        ResultTable ranking = failures.ranking();
        IntToDoubleFunction headroom = Cells.numbers(ranking, "headroom");
        int[] rows = IntStream.range(0, Math.min(limit, ranking.rowCount())).toArray();
        return new Listing("Failure of", ranking, rows, Labels.failures(failures))
                .with("cut_off", "Cut off")
                .with(DerivedColumn.fraction("utilization", "Peak load", row -> 1 / headroom.applyAsDouble(row)))
                .with(List.of("loss", "latency"));
    }

    /** Ranks links by their largest load over all failures. */
    public static Listing worstLoads(Failures failures, int limit) {
        Result intact = failures.intact();
        ResultTable links = intact.links();
        int[] rows = Cells.largest(links.rowCount(), Cells.numbers(links, "worst_utilization"), limit);
        return new Listing("Link", links, rows, link -> Labels.link(intact.network(), link))
                .with("worst_utilization", "Worst load")
                .with("demand_utilization", "Intact")
                .with(List.of("capacity"));
    }

    /** Lists the most used links of a trip in the order of travel. Those that not all packets take show their share. */
    public static Listing hops(Network network, Trip trip, int limit) {
        ResultTable hops = trip.hops();
        IntToDoubleFunction share = Cells.numbers(hops, "share");
        int[] rows = Arrays.stream(Cells.largest(hops.rowCount(), share, limit))
                .sorted()
                .toArray();
        return new Listing(
                "Link", hops, rows, row -> crossings(share.applyAsDouble(row)) + Labels.link(network, trip.link(row)));
    }

    /** In a loop a packet crosses a link several times, which is no share. */
    private static String crossings(double perPacket) {
        long percent = Math.round(100 * perPacket);
        if (percent >= 100) {
            return percent < 105 ? "" : Words.number(Math.round(perPacket * 10) / 10.0) + " times: ";
        }
        return (percent == 0 ? "< 1" : percent) + " %: ";
    }

    private static Listing nodeListing(Result result, int[] rows) {
        return new Listing("Node", result.nodes(), rows, node -> Labels.node(result.network(), node));
    }

    private static double orElse(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
