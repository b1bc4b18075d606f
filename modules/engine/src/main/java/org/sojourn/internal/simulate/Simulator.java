package org.sojourn.internal.simulate;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.FocusProbes;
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

    private Simulator() {}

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
        Equipment equipment = new Equipment(scenario);
        Meter meter = new Meter(scenario, equipment, walks, pairRows);
        BitSet overloaded = new Loads(scenario, equipment, meter).suspects();
        while (true) {
            Trial trial = new Trial(scenario, equipment, walks, overloaded, progress);
            trial.warmUp();
            trial.measure(meter);
            int[] coping = overloaded.stream()
                    .filter(new Loads(scenario, equipment, meter)::copes)
                    .toArray();
            if (coping.length == 0) {
                ResultDraft draft = new MeasuredTables(scenario, equipment, meter, overloaded).fill(walks.senders());
                new Caveats(scenario, equipment, meter, draft).add(trial, walks.senders(), overloaded);
                return draft.build();
            }
            IntStream.of(coping).forEach(overloaded::clear);
            meter = new Meter(scenario, equipment, walks, pairRows);
        }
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
            throw new InputException(
                    "A packet visits " + Words.number(visits) + " nodes on average, so "
                            + Words.count(packets, "packet")
                            + " would take hours or more. Simulate fewer (--packets), give the loops a larger exit, or use analyze.");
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
