package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.tree.Occupancies.Column;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Setting;
import org.sojourn.result.Measure;
import org.sojourn.result.Status;

/** Fills the tables of a tree. */
final class TreeTables {
    private static final Figure DEVIATION = Figure.of("occupancy_sd", "Occupancy, standard deviation", Measure.PACKETS);
    private static final Figure BOUND = Figure.of("occupancy_bound", "Occupancy, bound on the mean", Measure.PACKETS);
    private static final Figure UNSMOOTHED = Figure.of("occupancy_unsmoothed", "Occupancy unsmoothed", Measure.PACKETS);
    private static final Figure WORST = Figure.of("occupancy_max", "Occupancy, worst case", Measure.PACKETS);
    private static final Figure RESIDENCE = Figure.of("residence", "Residence", Measure.TIME);
    private static final Figure OVERFLOW = Figure.of("overflow", "Overflow", Measure.FRACTION);
    private static final Figure OVERFLOW_BOUND = Figure.of("overflow_bound", "Overflow, bound", Measure.FRACTION);
    private static final Figure DEPENDENT_BOUND =
            Figure.of("overflow_bound_dependent", "Overflow, bound for dependent sources", Measure.FRACTION);
    private static final double MS_PER_SECOND = 1000;

    private final Stages stages;
    private final Forest forest;
    private final Occupancies found;
    private final ResultDraft draft;
    private final boolean sampled;
    private final Column residence;
    private final Column latency;
    private final Status[] status;

    TreeTables(Stages stages, Occupancies found, ResultDraft draft) {
        this.stages = stages;
        this.forest = stages.forest;
        this.found = found;
        this.draft = draft;
        this.sampled = found.simulated() > 0;
        this.residence = new Column(stages.nodes);
        this.latency = new Column(stages.nodes);
        this.status = new Status[stages.nodes];
        Arrays.fill(status, Status.UNREACHABLE);
        for (int i = forest.order.length - 1; i >= 0; i--) {
            followToRoot(forest.order[i]);
        }
    }

    private void followToRoot(int node) {
        double rate = stages.rate[node];
        residence.value[node] = rate > 0 ? found.mean.value[node] / rate : stages.service[node];
        residence.margin[node] = rate > 0 ? found.mean.margin[node] / rate : 0;
        int parent = forest.parent[node];
        boolean root = parent == Forest.NONE;
        boolean blocked = stages.isOverloaded(node) || (!root && status[parent] == Status.OVERLOADED);
        latency.value[node] =
                blocked ? Double.POSITIVE_INFINITY : residence.value[node] + (root ? 0 : latency.value[parent]);
        latency.margin[node] = Math.hypot(residence.margin[node], root ? 0 : latency.margin[parent]);
        status[node] = blocked ? Status.OVERLOADED : Status.OK;
    }

    void fill() {
        fillNodes(draft.nodes());
        Network network = draft.network();
        draft.links()
                .put(
                        Figure.TRAFFIC,
                        link -> forest.link[network.source(link)] == link
                                ? MS_PER_SECOND * stages.served(network.source(link))
                                : 0);
        fillSummary(draft.summary());
    }

    private void fillNodes(TableDraft table) {
        table.put(Figure.TRAFFIC, inTree(node -> MS_PER_SECOND * stages.rate[node]));
        table.put(Figure.UTILIZATION, inTree(node -> stages.service[node] > 0 ? stages.load(node) : Double.NaN));
        put(table, Figure.OCCUPANCY, found.mean);
        put(table, DEVIATION, found.deviation);
        put(table, BOUND, found.bound);
        put(table, RESIDENCE, residence);
        put(table, Figure.LATENCY, latency);
        table.putText("method", found::method);
        if (draft.settings().has(Setting.OVERFLOW)) {
            put(table, OVERFLOW, found.overflow);
            put(table, OVERFLOW_BOUND, found.overflowBound);
            table.put(DEPENDENT_BOUND, found.dependentBound);
        }
        if (draft.network().has(NodeProperty.BURST)) {
            table.put(WORST, worstCases());
        }
        put(table, UNSMOOTHED, found.unsmoothed);
        table.putStatus(node -> status[node]);
    }

    private IntToDoubleFunction inTree(IntToDoubleFunction value) {
        return node -> status[node] == Status.UNREACHABLE ? Double.NaN : value.applyAsDouble(node);
    }

    private void put(TableDraft table, Figure figure, Column column) {
        table.put(figure, column.value);
        if (sampled) {
            table.put(
                    figure.interval(), node -> Double.isFinite(column.value[node]) ? column.margin[node] : Double.NaN);
        }
    }

    /** The sum of the bursts upstream. A source without one has no worst case, and a load of exactly 1 has. */
    private IntToDoubleFunction worstCases() {
        double[] bursts = draft.network().values(NodeProperty.BURST);
        double[] sums = new double[stages.nodes];
        Arrays.setAll(sums, node -> stages.own[node] > 0 ? bursts[node] : 0);
        stages.accumulate(sums);
        return inTree(node -> {
            if (stages.service[node] == 0) {
                return 0;
            }
            return stages.load(node) > 1 + 1e-12 ? Double.POSITIVE_INFINITY : sums[node] + stages.streams[node];
        });
    }

    private void fillSummary(TableDraft table) {
        double entering = sum(node -> stages.own[node]);
        double held = sum(node -> found.mean.value[node]);
        double margin = Math.sqrt(sum(node -> Math.pow(found.mean.margin[node], 2)));
        table.put(Figure.TRAFFIC, MS_PER_SECOND * Arrays.stream(stages.own).sum());
        table.put(
                Figure.THROUGHPUT,
                MS_PER_SECOND * sum(node -> forest.parent[node] == Forest.NONE ? stages.served(node) : 0));
        table.put(Figure.LATENCY, held / entering);
        table.put(Figure.OCCUPANCY, held);
        if (sampled) {
            table.put(Figure.LATENCY.interval(), Double.isFinite(held) ? margin / entering : Double.NaN);
            table.put(Figure.OCCUPANCY.interval(), Double.isFinite(held) ? margin : Double.NaN);
        }
        table.put(
                Figure.MAX_UTILIZATION,
                IntStream.of(forest.order).mapToDouble(stages::load).max().orElse(0));
        table.put(Figure.HEADROOM, 1 / stages.largestDemandLoad());
    }

    private double sum(IntToDoubleFunction value) {
        return IntStream.of(forest.order).mapToDouble(value).sum();
    }
}
