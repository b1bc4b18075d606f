package org.sojourn.internal.simulate;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Status;

/** Fills the tables of an analysis with what a run measured. */
final class MeasuredTables {
    private final Scenario scenario;
    private final Settings settings;
    private final Topology topology;
    private final Equipment equipment;
    private final Meter meter;
    private final Loads loads;
    private final BitSet overloaded;
    private final boolean anyCanBeLost;

    MeasuredTables(Scenario scenario, Outlook outlook, Equipment equipment, Meter meter, BitSet overloaded) {
        this.scenario = scenario;
        settings = scenario.settings().with(Setting.PACKETS, outlook.packets);
        this.equipment = equipment;
        this.meter = meter;
        this.overloaded = overloaded;
        topology = scenario.topology();
        loads = new Loads(scenario, outlook, equipment, meter);
        anyCanBeLost = meter.overall.get(0).lost.mean().value() > 0
                || IntStream.range(0, topology.links()).anyMatch(this::canLose);
    }

    ResultDraft fill(SenderTable senders) {
        ResultDraft draft = new ResultDraft(scenario.network(), settings);
        fillNodes(draft.nodes());
        fillLinks(draft.links());
        fillPairs(draft.startPairs(meter.pairs.count(), scenario.keepsPairs()), senders);
        fillSummary(draft.summary());
        return draft;
    }

    private void fillNodes(TableDraft table) {
        int first = equipment.nodeQueue(0);
        MeasuredColumns.put(table, Figure.TRAFFIC, node -> loads.traffic(first + node));
        MeasuredColumns.put(
                table,
                Figure.DEPARTURES,
                node -> loads.isInTrap(first + node) ? new Estimate(0, 0) : loads.departures(first + node));
        putQueues(table, first);
        meter.bySource.putUsual(table, anyCanBeLost);
        putStatus(table, this::nodeStatus);
        meter.bySource.putFurther(table, anyCanBeLost);
        if (scenario.settings().has(Setting.FOCUS)) {
            meter.focus.get(0).putDelay(table, Figure.LATENCY_TO, Figure.JITTER_TO);
            meter.focus.get(1).putDelay(table, Figure.LATENCY_FROM, Figure.JITTER_FROM);
        }
    }

    private Status nodeStatus(int node) {
        int queue = equipment.nodeQueue(node);
        Status own = meter.bySource.get(node).status();
        if (loads.isInTrap(queue)) {
            return Status.TRAPPED;
        }
        return overloaded.get(queue) && own.compareTo(Status.OVERLOADED) > 0 ? Status.OVERLOADED : own;
    }

    private void fillLinks(TableDraft table) {
        table.put(Figure.PROBABILITY, scenario.probabilities());
        MeasuredColumns.put(table, Figure.TRAFFIC, loads::traffic);
        MeasuredColumns.put(table, Figure.BITRATE, loads::bitrate);
        table.put(Figure.CAPACITY, topology::capacity);
        putQueues(table, 0);
        IntFunction<DelayTally> delays = linkDelays();
        MeasuredColumns.put(table, Figure.LATENCY, link -> delays.apply(link).latency());
        MeasuredColumns.put(table, Figure.JITTER, link -> delays.apply(link).jitter());
        MeasuredColumns.put(table, Figure.LOSS, this::linkLoss);
        putStatus(table, this::linkStatus);
        MeasuredColumns.putTails(table, meter.questions, delays, this::linkLoss);
    }

    private void putQueues(TableDraft table, int first) {
        MeasuredColumns.put(table, Figure.UTILIZATION, row -> loads.utilization(first + row));
        table.put(
                Figure.DEMAND_UTILIZATION,
                IntStream.range(0, table.rows())
                        .mapToDouble(row -> loads.demandUtilization(first + row))
                        .toArray());
        MeasuredColumns.put(
                table,
                Figure.OCCUPANCY,
                row -> overloaded.get(first + row) ? Estimate.INFINITE : loads.occupancy(first + row));
    }

    private IntFunction<DelayTally> linkDelays() {
        DelayTally none = new DelayTally(meter.questions);
        DelayTally endless = new DelayTally(meter.questions);
        endless.noteOverload();
        return link -> !delivers(link) ? none : overloaded.get(link) ? endless : meter.at(link).delay;
    }

    private Estimate linkLoss(int link) {
        if (!delivers(link)) {
            return new Estimate(1, 0);
        }
        return canLose(link)
                ? meter.at(link).endings.chance()
                : meter.at(link).endings.mean();
    }

    private boolean canLose(int link) {
        return topology.loss().get(link) > 0 || (topology.hasQueue(link) && Double.isFinite(topology.buffer(link)));
    }

    private boolean delivers(int link) {
        return topology.inService(link) && topology.loss().get(link) < 1;
    }

    private Status linkStatus(int link) {
        if (loads.isInTrap(link)) {
            return Status.TRAPPED;
        }
        if (!delivers(link)) {
            return Status.UNREACHABLE;
        }
        if (overloaded.get(link)) {
            return Status.OVERLOADED;
        }
        return meter.at(link).delay.count() == 0 ? Status.IDLE : Status.OK;
    }

    private void fillPairs(TableDraft table, SenderTable senders) {
        int[] sender = new int[table.rows()];
        for (int i = 0; i < senders.count() && sender.length > 0 && senders.set(i) == 0; i++) {
            sender[senders.row(i)] = i;
        }
        double scale = scenario.scale();
        table.putEnds(scenario.network(), row -> senders.source(sender[row]), row -> senders.target(sender[row]));
        table.put(Figure.RATE, row -> scale * senders.rate(sender[row]));
        meter.pairs.putUsual(table, anyCanBeLost);
        putStatus(table, row -> meter.pairs.get(row).status());
        if (scenario.demands().hasPriorities()) {
            table.put(Figure.PRIORITY, row -> senders.priority(sender[row]));
        }
        meter.pairs.putFurther(table, anyCanBeLost);
    }

    private void fillSummary(TableDraft table) {
        double entering = scenario.offered().entering();
        Estimate lost = meter.overall.get(0).lost.mean();
        table.put(Figure.TRAFFIC, entering);
        MeasuredColumns.put(
                table, Figure.THROUGHPUT, row -> new Estimate(1 - lost.value(), lost.halfWidth()).times(entering));
        meter.overall.putUsual(table, anyCanBeLost);
        MeasuredColumns.put(
                table,
                Figure.MAX_UTILIZATION,
                row -> queues().mapToObj(loads::utilization)
                        .max(Comparator.comparingDouble(Estimate::value))
                        .orElse(Estimate.NONE));
        table.put(
                Figure.HEADROOM,
                1 / queues().mapToDouble(loads::demandUtilization).max().orElse(Double.NaN));
        meter.overall.putFurther(table, anyCanBeLost);
    }

    private IntStream queues() {
        return IntStream.range(0, equipment.queueCount()).filter(equipment::hasQueue);
    }

    private static void putStatus(TableDraft table, IntFunction<Status> cell) {
        Status[] statuses = IntStream.range(0, table.rows()).mapToObj(cell).toArray(Status[]::new);
        table.putStatus(row -> statuses[row]);
    }
}
