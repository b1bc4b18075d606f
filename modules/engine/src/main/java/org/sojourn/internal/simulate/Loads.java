package org.sojourn.internal.simulate;

import java.util.BitSet;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.traffic.Traffic;

/** The load on each queue, numbered as in {@link Equipment}: as demanded, and as measured. */
final class Loads {
    private final Equipment equipment;
    private final Traffic offered;
    private final Traffic expected;
    private final Meter meter;

    Loads(Scenario scenario, Outlook outlook, Equipment equipment, Meter meter) {
        expected = outlook.traffic;
        this.equipment = equipment;
        this.meter = meter;
        offered = scenario.offered();
    }

    private double rate(Traffic traffic, int queue) {
        return queue < equipment.linkCount() ? traffic.link(queue) : traffic.node(queue - equipment.linkCount());
    }

    boolean isInTrap(int queue) {
        return rate(expected, queue) == Double.POSITIVE_INFINITY;
    }

    /** No run can show what would happen if no queue dropped anything, so this figure comes from the routes. */
    double demandUtilization(int queue) {
        return equipment.hasQueue(queue) ? rate(offered, queue) * equipment.timePerPacket(queue) / 1000 : Double.NaN;
    }

    /** Returns the queues that would grow without end if all their demand reached them. */
    BitSet suspects() {
        BitSet suspects = new BitSet();
        for (int queue = 0; queue < equipment.queueCount(); queue++) {
            boolean endless = Double.isInfinite(equipment.buffer(queue)) || isInTrap(queue);
            suspects.set(queue, endless && Wait.overloads(demandUtilization(queue)));
        }
        return suspects;
    }

    /** Returns whether so much is dropped on the way to a queue that it clearly copes. */
    boolean copes(int queue) {
        Estimate utilization = utilization(queue);
        return meter.at(queue).endings.count() > 0 && utilization.value() + 2 * utilization.halfWidth() < 1;
    }

    Estimate traffic(int queue) {
        return perSecond(queue, meter.at(queue).endings.totalCount());
    }

    Estimate departures(int queue) {
        return perSecond(meter.at(queue).endings.total());
    }

    Estimate bitrate(int link) {
        return perSecond(link, meter.at(link).bits.total());
    }

    Estimate utilization(int queue) {
        if (!equipment.hasQueue(queue)) {
            return Estimate.NONE;
        }
        return queue < equipment.linkCount()
                ? bitrate(queue).times(equipment.timePerBit(queue) / 1000)
                : traffic(queue).times(equipment.timePerPacket(queue) / 1000);
    }

    /** The area under a queue's length is the sum of its packets' stays. */
    Estimate occupancy(int queue) {
        return equipment.hasQueue(queue)
                ? perSecond(meter.at(queue).stay.total()).times(1e-3)
                : Estimate.NONE;
    }

    private Estimate perSecond(int queue, Estimate total) {
        return isInTrap(queue) ? Estimate.INFINITE : perSecond(total);
    }

    /** The rate of entry is known, so the count of packets is a better clock than the simulated time. */
    private Estimate perSecond(Estimate total) {
        return total.times(offered.entering() / Math.max(1, meter.packets()));
    }
}
