package org.sojourn.internal.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Observer;
import org.sojourn.internal.packets.Packet;
import org.sojourn.internal.packets.PacketRun;
import org.sojourn.internal.packets.Queues;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.packets.Wires;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** A short run of the network, which measures its {@link Turns} and the {@link Luck} of each queue. */
final class Pilot implements Observer {
    private static final int BATCHES = 40;
    private static final int WARM_UP_BATCHES = 3;
    private static final int STRIDE = 64;
    /** Short wires fill soon, and keep each link close in time to its twin. */
    private static final double ON_WIRES_PER_QUEUE = 8;

    final Turns turns;
    final Luck[] luck;

    private final Stays stays;
    private final SenderTable senders;
    private final Twins twins;
    private final PacketRun run;
    private final Progress progress;
    private final BitSet overloaded = new BitSet();
    private Trail[] trails = new Trail[0];
    private boolean measuring;
    private long packets;

    Pilot(Stays stays, Walks walks, int number, Progress progress) {
        this.stays = stays;
        this.progress = progress;
        senders = walks.senders();
        int queues = stays.equipment.queueCount();
        turns = new Turns(queues, stays.priorities.length, stays.sizes);
        luck = new Luck[queues];
        for (int queue = 0; queue < queues; queue++) {
            luck[queue] = new Luck();
            overloaded.set(queue, stays.waitAt(queue).isOverloaded());
        }
        RandomStream random = new RandomStream(stays.state.scenario().settings().get(Setting.SEED), 1L + number);
        twins = new Twins(stays, walks, luck, random);
        double scale = stays.state.scenario().scale() / 1000;
        double[] rates = IntStream.range(0, senders.count())
                .mapToDouble(sender -> scale * senders.rate(sender))
                .toArray();
        boolean byPriority = stays.priorities.length > 1;
        Wires wires = new Wires(stays.equipment, stays.state.traffic(), ON_WIRES_PER_QUEUE, 0);
        run = new PacketRun(new Queues(stays.equipment, byPriority, overloaded), wires, walks, rates, random, progress);
    }

    /** Runs until packets have passed this many nodes. */
    void fly(long steps) {
        run.observe(this);
        for (int batch = 1; batch <= BATCHES; batch++) {
            measuring = batch > WARM_UP_BATCHES;
            while (run.steps() < steps * batch / BATCHES && packets < steps) {
                run.run(STRIDE);
            }
            for (Luck ofQueue : luck) {
                ofQueue.endBatch(measuring);
            }
            progress.report("Refining", (double) batch / BATCHES);
        }
        turns.finish();
        for (int queue = 0; queue < luck.length; queue++) {
            luck[queue].finish(stays.waitAt(queue));
        }
    }

    long packets() {
        return packets;
    }

    @Override
    public void born(Packet packet, double time) {
        if (packet.id() == trails.length) {
            trails = Arrays.copyOf(trails, 2 * trails.length + 64);
            for (int id = packet.id(); id < trails.length; id++) {
                trails[id] = new Trail();
            }
        }
        packets++;
        Trail trail = trails[packet.id()];
        trail.clear();
        trail.rank = stays.rank(senders.priority(packet.sender()));
        trail.sizeClass = stays.sizes.classOf(packet.bits());
        trail.size = packet.bits() - stays.sizes.mean(trail.sizeClass);
        twins.send(packet, time);
    }

    @Override
    public void visited(Packet packet, int node, double stay, boolean ends) {
        if (stay > 0) {
            luck[stays.equipment.nodeQueue(node)].addReal(stay, 0);
            record(trails[packet.id()], stays.equipment.nodeQueue(node), stay);
        }
    }

    @Override
    public void crossed(Packet packet, int link, double wait, double transmission, double propagation, boolean lost) {
        if (transmission > 0) {
            double stay = stays.keepsLengths ? wait : wait + transmission;
            luck[link].addReal(stay, stays.keepsLengths ? transmission - stays.equipment.timePerPacket(link) : 0);
            record(trails[packet.id()], link, stay);
        }
    }

    private void record(Trail trail, int queue, double stay) {
        int turn = measuring ? turns.open(trail.lastQueue, queue, trail.rank) : Turns.NONE;
        if (turn != Turns.NONE) {
            turns.tally(turn, trail.sizeClass).add(stay, trail);
        }
        // The endless wait of an overloaded queue would drown the covariances of the trips that avoid it.
        trail.add(queue, overloaded.get(queue) ? 0 : stay);
    }
}
