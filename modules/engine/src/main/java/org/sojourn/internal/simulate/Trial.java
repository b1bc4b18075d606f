package org.sojourn.internal.simulate;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Equipment;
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
    private static final long STRIDE = 4096;
    static final long LEAST_WARM_UP = 2000;
    private static final long LONGEST_WARM_UP = 50_000_000;
    private static final long LONGEST_FILLING = 1_000_000;
    private static final long BYTES_PER_PACKET = 112;
    private static final double ON_WIRES = 20_000;
    private static final double ON_WIRES_PER_QUEUE = 20;
    private static final double LEAST_PER_PROBE = 200;

    final Wires wires;

    private final Progress progress;
    private final Queues queues;
    private final PacketRun run;
    private final long births;
    private long warmUp;

    Trial(Scenario scenario, Equipment equipment, Walks walks, BitSet limited, Progress progress) {
        this.progress = progress;
        SenderTable senders = walks.senders();
        double packets = scenario.settings().get(Setting.PACKETS);
        double sent =
                IntStream.range(0, senders.count()).mapToDouble(senders::rate).sum();
        long probes = IntStream.range(0, senders.count())
                .filter(sender -> senders.rate(sender) == 0)
                .count();
        // Probes come on top: half as many as packets, or more if each would get few, up to four times as many.
        double probesPerPacket = Math.min(4, Math.max(0.5, LEAST_PER_PROBE * probes / packets));
        double probeRate = sent > 0 ? probesPerPacket * sent / probes : 1;
        double perMillisecond = (scenario.scale() > 0 ? scenario.scale() : 1) / 1000;
        double[] rates = IntStream.range(0, senders.count())
                .mapToDouble(sender -> perMillisecond * (senders.rate(sender) > 0 ? senders.rate(sender) : probeRate))
                .toArray();
        births = Math.round(packets * (sent > 0 && probes > 0 ? 1 + probesPerPacket : 1));
        queues = new Queues(equipment, scenario.demands().hasPriorities(), limited);
        wires = new Wires(equipment, scenario.offered(), ON_WIRES_PER_QUEUE, ON_WIRES);
        run = new PacketRun(
                queues,
                wires,
                walks,
                rates,
                new RandomStream(scenario.settings().get(Setting.SEED), 0),
                progress);
    }

    /** Sends a tenth as many packets as will be measured, and goes on until the first half of those have all left. */
    void warmUp() {
        long half = Math.max(LEAST_WARM_UP, births / 10) / 2;
        run.awaitBirths(true);
        send(half, "Warming up", 0, 2 * half);
        run.awaitBirths(false);
        send(half, "Warming up", half, 2 * half);
        warmUp = 2 * half;
        while ((!isWarm() && warmUp < Math.max(LONGEST_WARM_UP, births)) || (queues.areFilling() && warmUp < LONGEST_FILLING)) {
            send(STRIDE, "Filling the network", half - run.awaited(), half);
            warmUp += STRIDE;
        }
    }

    void measure(Meter meter) {
        run.observe(meter);
        long done = 0;
        for (int batch = 0; batch < Tally.BATCHES; batch++) {
            long size = (births - done) / (Tally.BATCHES - batch);
            send(size, "Simulating", done, births);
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
        for (long sent = 0; sent < count; sent += STRIDE) {
            progress.checkCancelled();
            progress.report(stage, (double) (done + sent) / total);
            run.run(Math.min(STRIDE, count - sent));
            if (run.packetsOnTheirWay() * BYTES_PER_PACKET > Simulator.memoryShare()) {
                throw new InputException("The simulation stopped with " + Words.count(run.packetsOnTheirWay(), "packet")
                        + " on their way at once, which is all that memory holds. Use analyze, give Java more memory,"
                        + " or simulate a copy with smaller buffers or a lower load.");
            }
        }
    }
}
