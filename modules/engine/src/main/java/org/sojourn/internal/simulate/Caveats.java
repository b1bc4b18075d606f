package org.sojourn.internal.simulate;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.sample.Tally;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Setting;
import org.sojourn.result.Status;

/** Says how a run was made, and where it is too short to be trusted. */
final class Caveats {
    /** Below this many packets a row's interval is itself rough. */
    private static final int ENOUGH_PACKETS = 30;
    /** A queue at load ρ forgets its length over about 1/(1 − ρ)² packets. A batch should span several. */
    private static final double MEMORIES_PER_BATCH = 10;

    private final Scenario scenario;
    private final Outlook outlook;
    private final Equipment equipment;
    private final Meter meter;
    private final Loads loads;
    private final ResultDraft draft;

    Caveats(Scenario scenario, Outlook outlook, Equipment equipment, Meter meter, ResultDraft draft) {
        this.outlook = outlook;
        this.scenario = scenario;
        this.equipment = equipment;
        this.meter = meter;
        this.draft = draft;
        loads = new Loads(scenario, outlook, equipment, meter);
    }

    void add(List<Trial> trials, ProbePlan plan, SenderTable senders, BitSet overloaded) {
        Trial trial = trials.get(0);
        draft.notes().addAll(scenario.notes());
        draft.warnings().addAll(scenario.warnings());
        draft.approximations()
                .add("Simulated with seed " + scenario.settings().get(Setting.SEED) + ": "
                        + Words.count(outlook.packets, "packet") + " after a warm-up of "
                        + Words.count(trial.warmUpPackets(), "packet")
                        + ". Columns ending in _ci are half the width of a 95 % interval, from " + Tally.BATCHES
                        + " batches.");
        addProbes(plan);
        if (scenario.offered().hasQueuesInSeries() && trial.wires.areShortened()) {
            draft.approximations()
                    .add("The wires would hold too many packets, so each is charged its full delay but"
                            + " reaches the next queue after " + Words.percent(trial.wires.factor())
                            + " of it. Queues notice that"
                            + " only where routes part and meet again.");
        }
        addOverload(overloaded);
        outlook.traffic.faults().describeTraps(scenario.network()).ifPresent(draft.warnings()::add);
        if (scenario.settings().has(Setting.ROUTES)) {
            outlook.traffic.faults().describeHoles(scenario.network()).ifPresent(draft.warnings()::add);
        }
        if (!trials.stream().allMatch(Trial::isWarm)) {
            draft.warnings()
                    .add("Some trips outlasted the warm-up, so the slowest are under-represented and delays"
                            + " come out too low. Simulate more packets, or use analyze.");
        }
        if (scenario.settings().has(Setting.FOCUS)
                && Scenario.isTooSlowForAllNodes(scenario.topology(), scenario.settings())) {
            draft.warnings().add("The trips from the focus are too many to route by weights, and are left empty.");
        }
        addUnsettled(overloaded);
        addThinRows(senders);
        if (scenario.demands().pairs() > meter.pairs.count()) {
            draft.notes().add("There are too many demands to measure each, so none is listed as the worst.");
        }
    }

    private void addProbes(ProbePlan plan) {
        if (plan.meetsTwoQueues) {
            draft.approximations()
                    .add("Trips that carry no traffic were probed in a second run"
                            + (plan.weightless
                                    ? ", by packets that delay no others. Where the same traffic"
                                            + " follows one from queue to queue, its"
                                            + " delay can be several percent off."
                                            + " More packets (--packets) let real ones be sent."
                                    : ", by real packets that took up to " + Words.percent(plan.loadAdded)
                                            + " of a queue's spare capacity."));
        }
    }

    private void addOverload(BitSet overloaded) {
        if (overloaded.isEmpty()) {
            return;
        }
        int[] worstFirst = overloaded.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(queue -> -loads.demandUtilization(queue)))
                .mapToInt(queue -> queue)
                .toArray();
        draft.warnings()
                .add("Demand overloads " + Words.count(worstFirst.length, "queue") + ": "
                        + Words.some(worstFirst, this::withLoad)
                        + ". An overloaded queue has no steady state: it passes on what"
                        + " it can serve, the rest counts as lost, and delays through it are left empty."
                        + " Lower the load or add a buffer.");
    }

    private String withLoad(int queue) {
        double load = loads.demandUtilization(queue);
        return equipment.describe(queue)
                + (Double.isFinite(load) ? " at " + Words.percent(load) : " in a loop with no exit");
    }

    private void addUnsettled(BitSet overloaded) {
        // A queue that few packets reach matters to few rows, and those are reported as thin.
        int[] unsettled = IntStream.range(0, equipment.queueCount())
                .filter(queue -> equipment.hasQueue(queue) && !overloaded.get(queue))
                .filter(queue -> loads.utilization(queue).value() > 0.5 && shortfall(queue) > 1)
                .toArray();
        if (unsettled.length > 0) {
            double needed = outlook.packets
                    * IntStream.of(unsettled).mapToDouble(this::shortfall).max().orElse(1);
            draft.warnings()
                    .add("The run is too short for " + Words.count(unsettled.length, "busy queue") + " to settle: "
                            + Words.some(unsettled, this::withLoad)
                            + ". Figures there may be too low, and intervals too narrow. Simulate about "
                            + Words.count(roundedUp(needed), "packet") + " (--packets).");
        }
    }

    /** Returns how many times longer the run should be for a queue. */
    private double shortfall(int queue) {
        double load = Math.min(loads.utilization(queue).value(), loads.demandUtilization(queue));
        double buffer = equipment.buffer(queue);
        // An overloaded buffer must fill and then turn over, within the warm-up.
        double filling = load > 1 && Double.isFinite(buffer) ? buffer * load / (load - 1) / MEMORIES_PER_BATCH : 0;
        double memory = Math.min(Math.max(filling, Math.pow(1 - load, -2)), buffer * buffer / 4);
        return MEMORIES_PER_BATCH
                * Tally.BATCHES
                * memory
                / meter.at(queue).endings.count();
    }

    private static long roundedUp(double count) {
        double unit = Math.pow(10, Math.floor(Math.log10(count)));
        return (long) (Math.ceil(count / unit) * unit);
    }

    private void addThinRows(SenderTable senders) {
        boolean byPair = meter.pairs.count() > 0;
        TripRows rows = byPair ? meter.pairs : meter.bySource;
        String noun = byPair ? "demand" : "node";
        int[] sending = IntStream.range(0, senders.count())
                .filter(sender -> senders.set(sender) == 0)
                .map(sender -> byPair ? senders.row(sender) : senders.source(sender))
                .distinct()
                .toArray();
        long undelivered = IntStream.of(sending)
                .filter(row -> rows.get(row).status() == Status.UNREACHABLE)
                .count();
        long thin = IntStream.of(sending)
                .mapToObj(rows::get)
                .filter(trips ->
                        (trips.status() == Status.OK ? trips.delay.count() : trips.lost.count()) < ENOUGH_PACKETS)
                .count();
        if (undelivered > 0) {
            draft.warnings().add("No packet was delivered for " + Words.count(undelivered, noun) + ".");
        }
        if (thin > 0) {
            draft.warnings()
                    .add("Fewer than " + ENOUGH_PACKETS + " packets were measured for " + Words.count(thin, noun)
                            + ", whose figures are rough or empty. Simulate more packets (--packets).");
        }
    }
}
