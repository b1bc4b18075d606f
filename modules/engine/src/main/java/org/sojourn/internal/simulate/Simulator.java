package org.sojourn.internal.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.FocusProbes;
import org.sojourn.internal.packets.Queues;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.result.Result;

/** Runs a scenario packet by packet. */
public final class Simulator {
    /** Hours of work. */
    private static final double MOST_STEPS = 2e11;
    /** Up to this many demands are measured one by one for the list of the worst, even without a table of pairs. */
    private static final long PAIRS_FOR_WORST = 250_000;

    private static final long TYPICAL_HOPS = 10;

    private final Scenario scenario;
    private final Walks walks;
    private final Progress progress;
    private final Equipment equipment;
    private final BitSet overloaded;
    private Meter meter;

    private Simulator(Scenario scenario, Walks walks, int pairRows, Progress progress) {
        this.scenario = scenario;
        this.walks = walks;
        this.progress = progress;
        equipment = new Equipment(scenario);
        meter = new Meter(scenario, equipment, walks, pairRows);
        overloaded = loads().suspects();
    }

    public static Result run(Scenario scenario, Progress progress) {
        checkWork(scenario);
        int pairRows = pairRows(scenario);
        List<Flows> probes = FocusProbes.of(scenario);
        Walks walks = Walks.of(scenario, probes, memoryShare(), progress)
                .orElseThrow(() -> tooLarge(
                        "The routes of " + Words.count(scenario.demands().pairs(), "demand")));
        if (walks.senders().count() == 0) {
            throw new InputException("There is nothing to simulate. Add nodes and demands.");
        }
        return new Simulator(scenario, walks, pairRows, progress).simulate();
    }

    private Result simulate() {
        SenderTable senders = walks.senders();
        List<Trial> trials = new ArrayList<>();
        if (IntStream.range(0, senders.count()).anyMatch(sender -> senders.rate(sender) > 0)) {
            trials.add(measureTraffic());
        }
        ProbePlan plan = new ProbePlan(scenario, equipment, walks, loads());
        if (plan.probes.length > 0) {
            Trial trial = Trial.ofProbes(scenario, emptyQueues(), walks, plan, progress);
            meter.turnToProbes();
            trial.measure(meter, "Sending probes");
            trials.add(trial);
        }
        ResultDraft draft = new MeasuredTables(scenario, equipment, meter, overloaded).fill(senders);
        new Caveats(scenario, equipment, meter, draft).add(trials, plan, senders, overloaded);
        return draft.build();
    }

    /** Starts again whenever a queue that was taken for overloaded turns out to cope. */
    private Trial measureTraffic() {
        while (true) {
            Trial trial = Trial.ofTraffic(scenario, emptyQueues(), walks, progress);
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
        return new Loads(scenario, equipment, meter);
    }

    /** Returns the bytes that each of the routes, the tallies and the packets may take. */
    static long memoryShare() {
        return Runtime.getRuntime().maxMemory() / 4;
    }

    private static void checkWork(Scenario scenario) {
        if (scenario.demands().isSampled()) {
            throw new InputException("Walks by weights between all pairs of "
                    + Words.count(scenario.topology().nodes(), "node")
                    + " are too many to simulate. List the demands that matter, or use --to.");
        }
        Traffic offered = scenario.offered();
        double visits = IntStream.range(0, scenario.topology().nodes())
                        .mapToDouble(offered::node)
                        .filter(Double::isFinite)
                        .sum()
                / offered.entering();
        long packets = scenario.settings().get(Setting.PACKETS);
        if (visits > 1000 && visits * Math.max(packets, Trial.LEAST_WARM_UP) > MOST_STEPS) {
            throw new InputException("A packet visits " + Words.number(visits) + " nodes on average, so "
                    + Words.count(packets, "packet")
                    + " would take hours or more. Simulate fewer (--packets),"
                    + " give the loops a larger exit, or use analyze.");
        }
    }

    private static int pairRows(Scenario scenario) {
        long pairs = scenario.demands().pairs();
        long nodes = scenario.topology().nodes();
        long packets = scenario.settings().get(Setting.PACKETS);
        Questions questions = new Questions(scenario.settings());
        long elements = 2 * nodes + scenario.topology().links();
        double room = memoryShare() - questions.bytes(elements, TYPICAL_HOPS * packets);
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
