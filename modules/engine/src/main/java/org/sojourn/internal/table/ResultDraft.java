package org.sojourn.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.model.Network;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.Status;

/** A result being filled. The tables of nodes and links start with the columns that name their rows. */
public final class ResultDraft {
    /** How many of the worst pairs of each kind a result lists. */
    public static final int WORST_OF_A_KIND = 100;

    private final Network network;
    private final Settings settings;
    private final TableDraft nodes;
    private final TableDraft links;
    private final TableDraft summary;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> approximations = new ArrayList<>();
    private TableDraft pairs;
    private boolean hasAllPairs;

    public ResultDraft(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
        nodes = new TableDraft(network.nodeCount(), settings)
                .putText("id", network::nodeId)
                .putText("label", network::nodeLabel);
        links = new TableDraft(network.linkCount(), settings)
                .putText("id", network::edgeId)
                .putEnds(network, network::source, network::target);
        summary = new TableDraft(1, settings);
        pairs = new TableDraft(0, settings);
    }

    public Network network() {
        return network;
    }

    public Settings settings() {
        return settings;
    }

    public TableDraft nodes() {
        return nodes;
    }

    public TableDraft links() {
        return links;
    }

    public TableDraft summary() {
        return summary;
    }

    /**
     * Starts the table of pairs, which needs a rate, a latency and a status.
     *
     * @param all whether it has every demand, in the order of their rows; else it only feeds the list of the worst
     */
    public TableDraft startPairs(int rows, boolean all) {
        pairs = new TableDraft(rows, settings);
        hasAllPairs = all;
        return pairs;
    }

    /** Returns the table of every demand, if there is one. */
    public Optional<TableDraft> pairs() {
        return hasAllPairs ? Optional.of(pairs) : Optional.empty();
    }

    /** Returns the table that the worst pairs are picked from, whether or not it is that of every demand. */
    public TableDraft candidatesForWorst() {
        return pairs;
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<String> approximations() {
        return approximations;
    }

    public Result build() {
        return new BuiltResult(this);
    }

    TableDraft worstPairs() {
        if (pairs.rows() == 0) {
            return pairs;
        }
        IntToDoubleFunction rate = pairs.get(Figure.RATE);
        IntToDoubleFunction latency = pairs.get(Figure.LATENCY);
        return pairs.select(Stream.of(
                        worst(row -> pairs.status(row) == Status.OVERLOADED, rate),
                        worst(row -> Double.isFinite(latency.applyAsDouble(row)), latency),
                        worst(row -> pairs.status(row).compareTo(Status.UNREACHABLE) <= 0, rate))
                .flatMapToInt(rows -> rows)
                .toArray());
    }

    private IntStream worst(IntPredicate ofKind, IntToDoubleFunction severity) {
        Comparator<Integer> mildestFirst =
                Comparator.<Integer>comparingDouble(severity::applyAsDouble).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(mildestFirst);
        double threshold = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < pairs.rows(); row++) {
            if (ofKind.test(row) && severity.applyAsDouble(row) > threshold) {
                kept.add(row);
                threshold = kept.size() > WORST_OF_A_KIND ? severity.applyAsDouble(kept.remove()) : threshold;
            }
        }
        return kept.stream().sorted(mildestFirst.reversed()).mapToInt(row -> row);
    }
}
