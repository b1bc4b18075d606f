package org.sojourn.internal.simulate;

import java.util.stream.IntStream;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.model.Setting;

/**
 * How probes are sent, in a run of their own. A weightless probe waits like any packet and delays none, which is exact
 * at one queue. At the next, a packet that it should have held up can be ahead of it. So where enough fit in the
 * queues' spare capacity, probes are real packets, so few that their load matters less than their noise.
 */
final class ProbePlan {
    private static final int SAMPLED_WALKS = 2000;
    private static final long SAMPLED_HOPS = 2_000_000;
    private static final double LEAST_PER_PROBE = 200;
    private static final double MOST_OF_SPARE_CAPACITY = 0.02;

    /** The senders of rate 0. */
    final int[] probes;
    /** Whether some probe meets two queues. */
    final boolean meetsTwoQueues;

    final boolean weightless;
    /** All probes together, for each packet of the traffic. */
    final double perPacket;
    /** The part of any queue's spare capacity that real probes take, at most. */
    final double loadAdded;

    private final Equipment equipment;
    private final double[] visits;
    private int walked;
    private long hops;
    private int queuesMet;

    ProbePlan(Scenario scenario, double packets, Equipment equipment, Walks walks, Loads loads) {
        this.equipment = equipment;
        SenderTable senders = walks.senders();
        probes = IntStream.range(0, senders.count())
                .filter(sender -> senders.rate(sender) == 0)
                .toArray();
        visits = new double[equipment.queueCount()];
        meetsTwoQueues = scenario.offered().entering() > 0 && sampleWalks(scenario, walks) > 1;

        double fitting = spareRate(loads) / scenario.offered().entering();
        // The load biases a delay by its share of the spare capacity. This share makes that half the standard error.
        loadAdded = Math.min(MOST_OF_SPARE_CAPACITY, Math.cbrt(0.25 * probes.length / (fitting * packets)));
        double enough = LEAST_PER_PROBE * probes.length / packets;
        weightless = !(meetsTwoQueues && loadAdded * fitting >= enough);
        double usual = Math.min(4, Math.max(0.5, enough));
        perPacket = weightless ? usual : Math.min(usual, loadAdded * fitting);
    }

    /** Counts the visits of some probes to each queue, and returns the most queues that one met. */
    private int sampleWalks(Scenario scenario, Walks walks) {
        RandomStream random = new RandomStream(scenario.settings().get(Setting.SEED), -1);
        int most = 0;
        for (; probes.length > 0 && walked < SAMPLED_WALKS && hops < SAMPLED_HOPS; walked++) {
            int sender = probes[random.nextInt(probes.length)];
            queuesMet = 0;
            visit(equipment.nodeQueue(walks.senders().source(sender)));
            walks.replay(sender, random.nextLong(), link -> {
                visit(link);
                visit(equipment.nodeQueue(scenario.topology().target(link)));
                return ++hops < SAMPLED_HOPS;
            });
            most = Math.max(most, queuesMet);
        }
        return most;
    }

    private void visit(int queue) {
        if (equipment.hasQueue(queue)) {
            visits[queue]++;
            queuesMet++;
        }
    }

    /** Returns the probes per second that would use up the spare capacity of some queue. */
    private double spareRate(Loads loads) {
        double rate = Double.POSITIVE_INFINITY;
        for (int queue = 0; queue < visits.length; queue++) {
            double spare = Math.max(Math.abs(1 - loads.utilization(queue).value()), 1 / equipment.buffer(queue));
            if (visits[queue] > 0) {
                rate = Math.min(
                        rate, 1000 * Math.min(1, spare) * walked / (visits[queue] * equipment.timePerPacket(queue)));
            }
        }
        return rate;
    }
}
