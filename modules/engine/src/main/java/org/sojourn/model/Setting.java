package org.sojourn.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One option, with its type, its default and its check. The name is that of the command line's flag.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    /** How packets travel. Unset, it follows from the network. */
    public static final Setting<Routing> ROUTING = optional("routing");
    /** Fixed routes, in place of {@link #ROUTING}. */
    public static final Setting<Routes> ROUTES = optional("routes");
    /** What shortest means. Default: cost. */
    public static final Setting<Metric> METRIC = usually("metric", Metric.COST);
    /** Who sends to whom. Unset: a free walk if packets follow weights and can exit, else uniform demands. */
    public static final Setting<Demands> DEMANDS = optional("demands");
    /** The factor on all traffic. Default: 1. */
    public static final Setting<Double> SCALE = number("scale", 1.0, Range.NON_NEGATIVE);
    /** In place of {@link #SCALE}: the largest demand utilization to scale all traffic to. */
    public static final Setting<Double> LOAD = number("load", null, Range.NON_NEGATIVE);
    /** A node to which, and from which, every node's trip is wanted. */
    public static final Setting<String> FOCUS = optional("focus");
    /** Whether trips are taken over the walks that repeat no node. Default: no. */
    public static final Setting<Boolean> NO_REVISIT = usually("no-revisit", false);
    /** The law of packet sizes. Default: exponential, 1000 bytes. */
    public static final Setting<PacketSize> PACKET_SIZE = usually("packet-size", PacketSize.exponential(1000));
    /** Whether a packet keeps its length. Default: kept. */
    public static final Setting<Lengths> LENGTHS = usually("lengths", Lengths.KEPT);
    /** Whether to correct for the dependence between successive hops. Default: no. */
    public static final Setting<Boolean> REFINE = usually("refine", false);
    /** Percentiles of the delay to report, above 0 and below 100. Default: none. */
    public static final Setting<List<Double>> PERCENTILES = new Setting<>("percentiles", List.of(), levels -> {
        levels.forEach(level -> Range.PERCENT.check("A percentile", level));
        return List.copyOf(new LinkedHashSet<>(levels));
    });
    /** A deadline in milliseconds, for the chance of missing it. */
    public static final Setting<Double> DEADLINE = number("deadline", null, Range.NON_NEGATIVE);
    /** Further columns of nodes or links to sum along each trip. Default: none. */
    public static final Setting<List<String>> SUMS =
            new Setting<>("sum", List.of(), columns -> List.copyOf(new LinkedHashSet<>(columns)));
    /** The seed of all that is sampled or simulated. Default: 1. */
    public static final Setting<Long> SEED = usually("seed", 1L);
    /** The unit of the times in the result. Default: milliseconds. */
    public static final Setting<ResultTimeUnit> TIME_UNIT = usually("time-unit", ResultTimeUnit.MILLISECONDS);
    /** Whether the result holds a row for every demand. Default: where that suits the size. */
    public static final Setting<PairTable> PAIRS = usually("pairs", PairTable.AUTOMATIC);
    /** Simulation: the number of packets to measure. Default: a million. */
    public static final Setting<Long> PACKETS = whole("packets", 1_000_000L, Range.COUNT);
    /** Capacity assignment: the total price to spend. */
    public static final Setting<Double> BUDGET = number("budget", null, Range.POSITIVE);
    /** Capacity assignment, in place of {@link #BUDGET}: the mean latency to reach, in milliseconds. */
    public static final Setting<Double> MAX_LATENCY = number("max-latency", null, Range.POSITIVE);
    /** Capacity assignment: what can be bought. Unset: any capacity, at each link's price. */
    public static final Setting<Catalogue> CAPACITIES = optional("capacities");
    /** Capacity assignment: whether both directions get the same. Default: no. */
    public static final Setting<Boolean> SYMMETRIC = usually("symmetric", false);
    /** Optimal routing: the relative distance from the optimum to stop at. Default: 1e-6. */
    public static final Setting<Double> GAP = number("gap", 1e-6, Range.POSITIVE);
    /** Optimal routing: whether each packet takes its own fastest path. Default: no. */
    public static final Setting<Boolean> SELFISH = usually("selfish", false);
    /** Fairness: what latencies should be in proportion to. Default: equal. */
    public static final Setting<Goal> GOAL = usually("goal", Goal.EQUAL);
    /** Failures: what fails. Default: links. */
    public static final Setting<Elements> FAILING = usually("of", Elements.LINKS);
    /** Trees: the node to route to, on a graph that is no tree. */
    public static final Setting<String> ROOT = optional("root");
    /** Trees: how sources emit. Default: Poisson. */
    public static final Setting<Sources> SOURCES = usually("sources", Sources.poisson());
    /** Trees: a number of packets, for the chance that a node holds more. */
    public static final Setting<Long> OVERFLOW = whole("overflow", null, Range.NON_NEGATIVE);

    private final String name;
    private final @Nullable T fallback;
    private final UnaryOperator<T> check;

    private Setting(String name, @Nullable T fallback, UnaryOperator<T> check) {
        this.name = name;
        this.fallback = fallback;
        this.check = check;
    }

    private static <T> Setting<T> optional(String name) {
        return new Setting<>(name, null, value -> value);
    }

    private static <T> Setting<T> usually(String name, T fallback) {
        return new Setting<>(name, fallback, value -> value);
    }

    private static Setting<Double> number(String name, @Nullable Double fallback, Range range) {
        return new Setting<>(name, fallback, value -> range.check("The " + name, value));
    }

    private static Setting<Long> whole(String name, @Nullable Long fallback, Range range) {
        return new Setting<>(name, fallback, value -> {
            range.check("The value of " + name, value.doubleValue());
            return value;
        });
    }

    /** Returns the name of the flag, without its dashes. */
    public String name() {
        return name;
    }

    /** Returns the value that holds when none is set. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    T checked(T value) {
        return check.apply(Objects.requireNonNull(value, name));
    }

    @Override
    public String toString() {
        return name;
    }
}
