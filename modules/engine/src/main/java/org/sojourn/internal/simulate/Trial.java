package org.sojourn.internal.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.PacketRun;
import org.sojourn.internal.packets.Queues;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.packets.Wires;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.sample.Tally;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** One run: a warm-up, then the batches that are measured. */
final class Trial {
    static final long LEAST_WARM_UP = 2000;

    private static final long STRIDE = 4096;
    private static final double STEPS_PER_REPORT = 1e6;
    private static final long MOST_WARM_UP_STEPS = 50_000_000;
    private static final long LONGEST_FILLING = 1_000_000;
    private static final long BYTES_PER_PACKET = 112;
    private static final double ON_WIRES = 20_000;
    private static final double ON_WIRES_PER_QUEUE = 20;

    final Wires wires;

    private final Progress progress;
    private final Queues queues;
    private final PacketRun run;
    private final long births;
    private final long patience;
    private final long stride;
    private long warmUp;

    /** Takes each sender's packets per second, and how many packets of all senders to measure. */
    private Trial(
            Scenario scenario,
            Outlook outlook,
            Queues queues,
            Walks walks,
            double[] rates,
            long births,
            int stream,
            Progress progress) {
        this.progress = progress;
        this.queues = queues;
        this.births = births;
        stride = outlook.visits * STRIDE > STEPS_PER_REPORT
                ? (long) Math.ceil(STEPS_PER_REPORT / outlook.visits)
                : STRIDE;
        // In a full loop, the packets that have a place can keep it for ever.
        patience = outlook.mayDrain ? 0 : MOST_WARM_UP_STEPS;
        wires = new Wires(queues.equipment(), outlook.traffic, ON_WIRES_PER_QUEUE, ON_WIRES);
        double[] perMillisecond = Arrays.stream(rates).map(rate -> rate / 1000).toArray();
        RandomStream random = new RandomStream(scenario.settings().get(Setting.SEED), stream);
        run = new PacketRun(queues, wires, walks, perMillisecond, random, progress);
    }

    /** Returns a run of the demands that send, of which there must be one. At a scale of 0 they meet empty queues. */
    static Trial ofTraffic(Scenario scenario, Outlook outlook, Queues queues, Walks walks, Progress progress) {
        boolean loads = scenario.scale() > 0;
        double[] rates = rates(walks.senders(), loads ? scenario.scale() : 1);
        Trial trial = new Trial(scenario, outlook, queues, walks, rates, outlook.packets, 0, progress);
        trial.run.makeWeightless(sender -> !loads);
        return trial;
    }

    /** Returns a run of the probes, among the traffic if that can delay them. */
    static Trial ofProbes(
            Scenario scenario, Outlook outlook, Queues queues, Walks walks, ProbePlan plan, Progress progress) {
        double entering = scenario.topology().hasQueues() ? scenario.offered().entering() : 0;
        double[] rates = rates(walks.senders(), entering > 0 ? scenario.scale() : 0);
        for (int probe : plan.probes) {
            rates[probe] = (entering > 0 ? entering : 1) * plan.perPacket / plan.probes.length;
        }
        double perPacket = entering > 0 ? 1 + plan.perPacket : Math.max(1, plan.perPacket);
        long births = Math.round(perPacket * outlook.packets);
        Trial trial = new Trial(scenario, outlook, queues, walks, rates, births, 1, progress);
        trial.run.makeWeightless(sender -> plan.weightless && walks.senders().rate(sender) == 0);
        return trial;
    }

    private static double[] rates(SenderTable senders, double scale) {
        return IntStream.range(0, senders.count())
                .mapToDouble(sender -> scale * senders.rate(sender))
                .toArray();
    }

    /** Sends a tenth as many packets as will be measured, and goes on until the first half of those have all left. */
    private void warmUp() {
        long half = Math.max(LEAST_WARM_UP, births / 10) / 2;
        run.awaitBirths(true);
        send(half, "Warming up", 0, 2 * half);
        run.awaitBirths(false);
        send(half, "Warming up", half, 2 * half);
        warmUp = 2 * half;
        while ((!isWarm() && (warmUp < births || run.steps() < patience))
                || (queues.areFilling() && warmUp < LONGEST_FILLING)) {
            send(stride, "Filling the network", half - run.awaited(), half);
            warmUp += stride;
        }
    }

    void measure(Meter meter, String stage) {
        warmUp();
        run.observe(meter);
        long done = 0;
        for (int batch = 0; batch < Tally.BATCHES; batch++) {
            long size = (births - done) / (Tally.BATCHES - batch);
            send(size, stage, done, births);
            meter.endBatch();
            done += size;
        }
    }

    boolean isWarm() {
        return run.awaited() == 0;
    }

    long warmUpPackets() {
        return warmUp;
    }

    private void send(long count, String stage, long done, long total) {
        for (long sent = 0; sent < count; sent += stride) {
            progress.checkCancelled();
            progress.report(stage, (double) (done + sent) / total);
            run.run(Math.min(stride, count - sent));
            if (run.packetsOnTheirWay() * BYTES_PER_PACKET > Walks.MEMORY_SHARE) {
                throw new InputException("The simulation stopped with " + Words.count(run.packetsOnTheirWay(), "packet")
                        + " on their way at once, which is all that memory holds. Use analyze, give Java more memory,"
                        + " or simulate a copy with smaller buffers or a lower load.");
            }
        }
    }
}
