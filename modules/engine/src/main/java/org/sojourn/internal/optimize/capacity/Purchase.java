package org.sojourn.internal.optimize.capacity;

import java.util.Arrays;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.PacketSize;

/** Links that get one capacity: a single link, or both directions of a symmetric connection. */
final class Purchase {
    private final int[] links;
    private final double[] bitrate;

    /** Each link's crossings per delivered packet, times the milliseconds that a mean packet takes at 1 bit/s. */
    private final double[] weight;

    private final double variability;
    private final double unitPrice;

    Purchase(int[] links, Scenario scenario, double[] crossings) {
        this.links = links;
        PacketSize size = scenario.packetSize();
        double bits = Byte.SIZE * size.mean();
        bitrate = Arrays.stream(links)
                .mapToDouble(link -> scenario.offered().link(link) * bits)
                .toArray();
        weight = Arrays.stream(links)
                .mapToDouble(link -> crossings[link] * 1000 * bits)
                .toArray();
        variability = size.moment(2) / (2 * size.mean() * size.mean());
        unitPrice = Arrays.stream(links)
                .mapToDouble(link -> scenario.network().value(LinkProperty.PRICE, link))
                .sum();
    }

    int[] links() {
        return links;
    }

    /** Returns the bits per second that the capacity must exceed. */
    double need() {
        return Math.max(bitrate[0], bitrate[links.length - 1]);
    }

    double unitPrice() {
        return unitPrice;
    }

    /** Returns what these links add to the mean latency, with this much capacity beyond the need. */
    double latency(double spare) {
        return moment(spare, 1);
    }

    /** The M/G/1 delay is (1 - v)/C + v/(C - f) packets' bits, and its fall with C is the same with squares. */
    private double moment(double spare, int power) {
        double sum = 0;
        for (int i = 0; i < links.length; i++) {
            sum += weight[i]
                    * ((1 - variability) / Math.pow(need() + spare, power)
                            + variability / Math.pow(need() - bitrate[i] + spare, power));
        }
        return sum;
    }

    /**
     * Returns the spare capacity at which a further unit of money saves 1/generosity² of latency. For exponential
     * sizes on one link this is the square-root rule, at which the search starts.
     */
    double spareAt(double generosity) {
        double squareRootRule = generosity * Math.sqrt(Arrays.stream(weight).sum() / unitPrice);
        if (variability == 1 && links.length == 1) {
            return squareRootRule;
        }
        return Roots.ofRising(
                spare -> Math.log(unitPrice / (generosity * generosity * moment(spare, 2))), squareRootRule);
    }
}
