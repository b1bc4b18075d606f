package org.sojourn.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.PairRows;
import org.sojourn.internal.pathsum.TripTotals;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.sample.Intervals;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.result.Status;

/** Fills the tables of nodes, links, pairs and the summary. */
final class Tables {
    private final Delays delays;
    private final Trips trips;
    private final ResultDraft draft;
    private final SteadyState state;
    private final Scenario scenario;
    private final Topology topology;
    private final double bytes;
    private final boolean sampled;

    Tables(Delays delays, Trips trips, ResultDraft draft) {
        this.delays = delays;
        this.trips = trips;
        this.draft = draft;
        state = delays.state();
        scenario = state.scenario();
        topology = state.topology();
        bytes = scenario.packetSize().mean();
        sampled = !trips.overall().batches().isEmpty();
    }

    void fill() {
        fillNodes(draft.nodes());
        fillLinks(draft.links());
        fillPairs(trips.candidatesForWorst());
        fillSummary(draft.summary());
    }

    private void fillNodes(TableDraft table) {
        putTraffic(table, Figure.TRAFFIC, state.traffic(), Traffic::node);
        putTraffic(table, Figure.DEPARTURES, state.traffic(), Traffic::departures);
        TrafficCell utilization = (traffic, node) ->
                topology.hasServer(node) ? topology.nodeUtilization(node, traffic.node(node)) : Double.NaN;
        putTraffic(table, Figure.UTILIZATION, state.traffic(), utilization);
        putTraffic(table, Figure.DEMAND_UTILIZATION, scenario.offered(), utilization);
        table.put(
                Figure.OCCUPANCY,
                node -> topology.hasServer(node)
                        ? occupancy(
                                state.traffic().node(node),
                                state.queues().node(node),
                                state.queues().service(node))
                        : Double.NaN);
        TripColumns columns = new TripColumns(table, trips.bySource(), sampled).putUsual();
        table.putStatus(this::nodeStatus);
        columns.putFurther(scenario.settings());
    }

    private Status nodeStatus(int node) {
        Status own = trips.bySource().totals().status(node);
        if (state.traffic().node(node) == Double.POSITIVE_INFINITY) {
            return Status.TRAPPED;
        }
        return state.queues().node(node).isOverloaded() && own.compareTo(Status.OVERLOADED) > 0
                ? Status.OVERLOADED
                : own;
    }

    private void fillLinks(TableDraft table) {
        table.put(Figure.PROBABILITY, scenario.probabilities());
        putTraffic(table, Figure.TRAFFIC, state.traffic(), Traffic::link);
        putTraffic(table, Figure.BITRATE, state.traffic(), (traffic, link) -> traffic.link(link) * Byte.SIZE * bytes);
        table.put(Figure.CAPACITY, topology::capacity);
        TrafficCell utilization = (traffic, link) ->
                topology.hasQueue(link) ? topology.linkUtilization(link, traffic.link(link), bytes) : Double.NaN;
        putTraffic(table, Figure.UTILIZATION, state.traffic(), utilization);
        putTraffic(table, Figure.DEMAND_UTILIZATION, scenario.offered(), utilization);
        table.put(
                Figure.OCCUPANCY,
                link -> topology.hasQueue(link)
                        ? occupancy(state.traffic().link(link), state.queues().link(link), delays.transmission(link))
                        : Double.NaN);
        table.put(Figure.LATENCY, link -> delivers(link) ? delays.linkMean(link) : Double.NaN);
        table.put(Figure.JITTER, link -> delivers(link) ? Math.sqrt(delays.linkVariance(link)) : Double.NaN);
        table.put(
                Figure.LOSS, link -> topology.inService(link) ? state.survival().linkLoss(link) : 1);
        table.putStatus(this::linkStatus);
    }

    private boolean delivers(int link) {
        return topology.inService(link) && topology.loss().get(link) < 1;
    }

    private Status linkStatus(int link) {
        if (state.traffic().link(link) == Double.POSITIVE_INFINITY) {
            return Status.TRAPPED;
        }
        if (!delivers(link)) {
            return Status.UNREACHABLE;
        }
        return state.queues().link(link).isOverloaded() ? Status.OVERLOADED : Status.OK;
    }

    /** Little's law. */
    private static double occupancy(double rate, Wait wait, double service) {
        return rate * (1 - wait.drop()) * (wait.mean() + service) / 1000;
    }

    private void fillPairs(PairRows pairs) {
        TableDraft table = draft.startPairs(pairs.rows(), scenario.keepsPairs());
        table.putEnds(scenario.network(), pairs::source, pairs::target);
        // A sampled destination stands for many, so its rates are not those of the pair.
        table.put(Figure.RATE, row -> scenario.demands().isSampled() ? Double.NaN : pairs.rate(row) * scenario.scale());
        TripColumns columns = new TripColumns(table, pairs.trips(), sampled).putUsual();
        table.putStatus(pairs.trips().totals()::status);
        if (scenario.demands().hasPriorities()) {
            table.put(Figure.PRIORITY, pairs::priority);
        }
        columns.putFurther(scenario.settings());
    }

    private void fillSummary(TableDraft table) {
        double entering = state.traffic().entering();
        table.put(Figure.TRAFFIC, entering);
        TripColumns columns = new TripColumns(table, trips.overall(), sampled);
        columns.put(Figure.THROUGHPUT, (totals, row) -> entering * totals.deliveredShare(row), TripTotals::sent);
        columns.putUsual();
        table.put(Figure.MAX_UTILIZATION, largest(Figure.UTILIZATION));
        table.put(Figure.HEADROOM, 1 / largest(Figure.DEMAND_UTILIZATION));
        columns.putFurther(scenario.settings());
    }

    private double largest(Figure figure) {
        if (!topology.hasQueues()) {
            return Double.NaN;
        }
        return Stream.of(draft.nodes(), draft.links())
                .flatMapToDouble(table -> IntStream.range(0, table.rows()).mapToDouble(table.get(figure)))
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(Double.NaN);
    }

    private static void putTraffic(TableDraft table, Figure figure, Traffic traffic, TrafficCell cell) {
        table.put(figure, row -> cell.of(traffic, row));
        List<Traffic> batches = traffic.batches();
        if (!batches.isEmpty()) {
            Intervals intervals = new Intervals(batches.size());
            table.put(
                    figure.interval(),
                    row -> intervals.halfWidth(
                            cell.of(traffic, row), batch -> cell.of(batches.get(batch), row), batch -> 1));
        }
    }

    private interface TrafficCell {
        double of(Traffic traffic, int row);
    }
}
