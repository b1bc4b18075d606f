package org.sojourn.internal.refine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.topology.Topology;

/** Corrects each link's own latency and jitter, and the occupancy of every queue. */
final class RefinedQueues {
    private static final int FEWEST_PACKETS = 30;

    private final Stays stays;
    private final Equipment equipment;
    private final List<Pilot> pilots;
    private final int[] measured;

    RefinedQueues(Stays stays, List<Pilot> pilots) {
        this.stays = stays;
        this.pilots = pilots;
        equipment = stays.equipment;
        measured = IntStream.range(0, equipment.queueCount())
                .filter(queue -> !stays.waitAt(queue).isOverloaded())
                .filter(queue -> pilots.stream().allMatch(pilot -> pilot.luck[queue].packets() >= FEWEST_PACKETS))
                .toArray();
    }

    void apply(ResultDraft draft) {
        RowEdits links = new RowEdits(draft.links(), draft.settings(), Figure.LATENCY, Figure.JITTER);
        double[] atLinks = RowEdits.copy(draft.links(), Figure.OCCUPANCY);
        double[] atNodes = RowEdits.copy(draft.nodes(), Figure.OCCUPANCY);
        double[] inMean = changes(Luck::mean, this::plainMean, this::meanInQueue);
        double[] inVariance = changes(Luck::varianceWithTransmission, this::plainVariance, this::varianceInQueue);
        for (int queue : measured) {
            double growth = 1 + inMean[queue] / meanInQueue(queue);
            if (queue >= equipment.linkCount()) {
                atNodes[queue - equipment.linkCount()] *= growth;
            } else {
                atLinks[queue] *= growth;
                Mixture plain = linkDelay(queue, 0, 0);
                Mixture refined = linkDelay(queue, inMean[queue], inVariance[queue]);
                links.moveMoments(queue, plain, refined);
                links.moveTails(queue, plain, refined);
            }
        }
    }

    private Mixture linkDelay(int link, double moreMean, double moreVariance) {
        Topology topology = stays.state.topology();
        SizeClasses sizes = stays.sizes;
        double perBit = stays.keepsLengths ? equipment.timePerBit(link) : 0;
        double fixed = topology.linkDelay().get(link);
        double deviation = topology.linkDelaySd(link);
        Mixture delay = new Mixture();
        for (int c = 0; c < sizes.count(); c++) {
            delay.add(
                    sizes.share(c),
                    Mixture.floorOf(fixed, deviation) + perBit * sizes.least(c),
                    fixed + perBit * sizes.mean(c) + plainMean(link) + moreMean,
                    Math.max(
                            0,
                            deviation * deviation
                                    + perBit * perBit * sizes.variance(c)
                                    + plainVariance(link)
                                    + moreVariance));
        }
        return delay;
    }

    /** Returns the trusted part of how far the runs are from the formulas, judged against a scale for each queue. */
    private double[] changes(ToDoubleFunction<Luck> figure, IntToDoubleFunction plain, IntToDoubleFunction scale) {
        Trust trust = new Trust();
        double[] changes = new double[equipment.queueCount()];
        for (int queue : measured) {
            double one = figure.applyAsDouble(pilots.get(0).luck[queue]) - plain.applyAsDouble(queue);
            double other = figure.applyAsDouble(pilots.get(1).luck[queue]) - plain.applyAsDouble(queue);
            trust.add(one / scale.applyAsDouble(queue), other / scale.applyAsDouble(queue));
            changes[queue] = (one + other) / 2;
        }
        return Arrays.stream(changes).map(change -> trust.factor() * change).toArray();
    }

    private double plainMean(int queue) {
        return stays.waitAt(queue).mean() + stays.serviceMean(queue);
    }

    private double plainVariance(int queue) {
        return stays.waitAt(queue).variance() + stays.serviceVariance(queue);
    }

    private double meanInQueue(int queue) {
        return stays.waitAt(queue).mean() + stays.fullService(queue);
    }

    private double varianceInQueue(int queue) {
        return stays.waitAt(queue).variance() + stays.fullServiceVariance(queue);
    }
}
