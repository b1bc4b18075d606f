package org.sojourn.internal.refine;

import java.util.function.IntPredicate;
import org.sojourn.internal.packets.FifoLink;
import org.sojourn.internal.packets.Packet;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.sample.RandomStream;

/**
 * A twin of each link that gets the same packets, but at the moment of their birth. Its input is truly Poisson, so the
 * formulas give its wait exactly, and how far a run strays from them there shows its luck at the real link.
 */
final class Twins implements IntPredicate {
    private final Stays stays;
    private final Walks walks;
    private final Luck[] luck;
    private final RandomStream random;
    private final FifoLink[] links;
    private final double[] dropBefore;
    private final double[] dropAt;
    private final double[] lastArrival;
    private double now;
    private double bits;

    Twins(Stays stays, Walks walks, Luck[] luck, RandomStream random) {
        this.stays = stays;
        this.walks = walks;
        this.luck = luck;
        this.random = random;
        int count = stays.equipment.linkCount();
        links = new FifoLink[count];
        dropBefore = new double[count];
        dropAt = new double[count];
        lastArrival = new double[count];
        for (int link = 0; link < count; link++) {
            links[link] = new FifoLink(stays.equipment.buffer(link));
            dropBefore[link] =
                    stays.state.survival().nodeLoss(stays.state.topology().source(link));
            dropAt[link] = stays.waitAt(link).drop();
        }
    }

    void send(Packet packet, double time) {
        now = time;
        bits = packet.bits();
        walks.replay(packet.sender(), packet.key(), this);
    }

    /** Queues drop at random here, as often as the formulas say, which keeps what they pass on Poisson. */
    @Override
    public boolean test(int link) {
        if (dropBefore[link] > 0 && random.nextDouble() < dropBefore[link]) {
            return false;
        }
        if (lastArrival[link] == now) {
            luck[link].ignoreTwin();
        }
        lastArrival[link] = now;
        double wait = links[link].waitAt(now);
        if (wait != FifoLink.REFUSED) {
            links[link].accept(now, wait, bits * stays.equipment.timePerBit(link));
            luck[link].addTwin(wait);
        }
        return dropAt[link] == 0 || random.nextDouble() >= dropAt[link];
    }
}
