package org.sojourn.internal.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.Queues;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

/** Runs a scenario packet by packet. */
public final class Simulator {

    /** Up to this many demands are measured one by one for the list of the worst, even without a table of pairs. */
    private static final long PAIRS_FOR_WORST = 250_000;

    private static final long TYPICAL_HOPS = 10;

    private final Scenario scenario;
    private final Outlook outlook;
    private final Walks walks;
    private final Progress progress;
    private final Equipment equipment;
    private final BitSet overloaded;
    private Meter meter;

    private Simulator(Scenario scenario, Outlook outlook, Walks walks, int pairRows, Progress progress) {
        this.outlook = outlook;
        this.scenario = scenario;
        this.walks = walks;
        this.progress = progress;
        equipment = new Equipment(scenario);
        meter = new Meter(scenario, equipment, walks, pairRows);
        overloaded = loads().suspects();
    }

    public static Result run(Network network, Settings settings, Progress progress) {
        Topology topology = new Topology(network, true);
        checkAllPairs(topology, settings);
        return run(Scenario.of(topology, settings, progress), progress);
    }

    private static Result run(Scenario scenario, Progress progress) {
        Outlook outlook = new Outlook(scenario, progress);
        int pairRows = pairRows(scenario, outlook.packets);
        Walks walks = Walks.of(scenario, outlook.survival, progress)
                .orElseThrow(() -> tooManyRoutes(scenario.demands().pairs()));
        if (walks.senders().count() == 0) {
            throw new InputException("There is nothing to simulate. Add nodes and demands.");
        }
        return new Simulator(scenario, outlook, walks, pairRows, progress).simulate();
    }

    private Result simulate() {
        SenderTable senders = walks.senders();
        List<Trial> trials = new ArrayList<>();
        if (IntStream.range(0, senders.count()).anyMatch(sender -> senders.rate(sender) > 0)) {
            trials.add(measureTraffic());
        }
        ProbePlan plan = new ProbePlan(scenario, outlook.packets, equipment, walks, loads());
        if (plan.probes.length > 0) {
            Trial trial = Trial.ofProbes(scenario, outlook, emptyQueues(), walks, plan, progress);
            meter.turnToProbes();
            trial.measure(meter, "Sending probes");
            trials.add(trial);
        }
        ResultDraft draft = new MeasuredTables(scenario, outlook, equipment, meter, overloaded).fill(senders);
        new Caveats(scenario, outlook, equipment, meter, draft).add(trials, plan, senders, overloaded);
        return draft.build();
    }

    /** Starts again whenever a queue that was taken for overloaded turns out to cope. */
    private Trial measureTraffic() {
        while (true) {
            Trial trial = Trial.ofTraffic(scenario, outlook, emptyQueues(), walks, progress);
            trial.measure(meter, "Simulating");
            int[] coping = overloaded.stream().filter(loads()::copes).toArray();
            if (coping.length == 0) {
                return trial;
            }
            IntStream.of(coping).forEach(overloaded::clear);
            meter = new Meter(scenario, equipment, walks, meter.pairs.count());
        }
    }

    private Queues emptyQueues() {
        return new Queues(equipment, scenario.demands().hasPriorities(), overloaded);
    }

    private Loads loads() {
        return new Loads(scenario, outlook, equipment, meter);
    }

    /** Spares a hopeless job the routing. */
    private static void checkAllPairs(Topology topology, Settings given) {
        Settings settings = Defaults.complete(topology, given, note -> {});
        long pairs = Defaults.impliedPairs(topology, settings);
        if (pairs > 0 && Scenario.isTooSlowForAllNodes(topology, settings)) {
            throw new InputException("Walks by weights between all pairs of " + Words.count(topology.nodes(), "node")
                    + " are too many to simulate. List the demands that matter, or use --to.");
        }
        if (!Walks.mayFit(pairs)) {
            throw tooManyRoutes(pairs);
        }
    }

    private static InputException tooManyRoutes(long pairs) {
        return tooLarge("The routes of " + Words.count(pairs, "demand"));
    }

    private static int pairRows(Scenario scenario, long packets) {
        long pairs = scenario.demands().pairs();
        long nodes = scenario.topology().nodes();

        Questions questions = new Questions(scenario.settings());
        long elements = 2 * nodes + scenario.topology().links();
        double room = Walks.MEMORY_SHARE - questions.bytes(elements, TYPICAL_HOPS * packets);
        if (room < 0) {
            throw tooLarge("The tallies of " + Words.count(nodes, "node") + " and their links");
        }
        boolean fit = questions.bytes(pairs, packets) < room;
        if (scenario.keepsPairs() && !fit) {
            throw tooLarge("The tallies of " + Words.count(pairs, "demand"));
        }
        return scenario.keepsPairs() || (fit && pairs <= PAIRS_FOR_WORST) ? (int) pairs : 0;
    }

    private static InputException tooLarge(String what) {
        return new InputException(
                what + " do not fit in memory for a simulation. List the demands that matter, give Java"
                        + " more memory, or use analyze.");
    }
}
