package org.sojourn.internal.demand;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A demand for every ordered pair of different nodes, in proportion to the product of their masses. */
public final class AllPairs implements DemandSet {
    private final double[] mass;
    private final int[] destinations;

    /** A source sends its mass times this to each destination in the list. */
    private final double[] attraction;

    private final boolean sampled;

    private AllPairs(double[] mass, int[] destinations, double[] attraction, boolean sampled) {
        this.mass = mass;
        this.destinations = destinations;
        this.attraction = attraction;
        this.sampled = sampled;
    }

    /** Returns demands whose mean is one packet per second. At least two masses must be above 0. */
    public static AllPairs of(double[] masses) {
        int nodes = masses.length;
        double largest = Arrays.stream(masses).max().orElse(1);
        double[] mass = Arrays.stream(masses).map(value -> value / largest).toArray();
        double products = 0;
        double before = 0;
        for (double value : mass) {
            products += 2 * value * before;
            before += value;
        }
        double factor = (double) nodes * (nodes - 1) / products;
        double[] attraction = Arrays.stream(mass).map(value -> value * factor).toArray();
        return new AllPairs(mass, IntStream.range(0, nodes).toArray(), attraction, false);
    }

    /** Draws destinations in proportion to the traffic that they receive, so that the total stays exact. */
    public AllPairs sample(int count, long seed) {
        double totalMass = Arrays.stream(mass).sum();
        double[] received = new double[mass.length];
        Arrays.setAll(received, node -> attraction[node] * (totalMass - mass[node]));
        for (int node = 1; node < received.length; node++) {
            received[node] += received[node - 1];
        }
        double total = received[received.length - 1];
        SplittableRandom random = new SplittableRandom(seed);
        int[] drawn = new int[count];
        double[] raised = new double[count];
        for (int i = 0; i < count; i++) {
            int found = Arrays.binarySearch(received, random.nextDouble() * total);
            drawn[i] = found < 0 ? -found - 1 : found;
            raised[i] = total / count / (totalMass - mass[drawn[i]]);
        }
        return new AllPairs(mass, drawn, raised, true);
    }

    @Override
    public int groups() {
        return destinations.length;
    }

    @Override
    public Senders group(int index) {
        return new Everyone(mass, destinations[index], attraction[index]);
    }

    @Override
    public long pairs() {
        return (long) mass.length * (mass.length - 1);
    }

    @Override
    public boolean isAllPairs() {
        return true;
    }

    @Override
    public boolean isSampled() {
        return sampled;
    }

    @Override
    public boolean hasPriorities() {
        return false;
    }

    private static final class Everyone implements Senders {
        private final double[] mass;
        private final int destination;
        private final double attraction;

        Everyone(double[] mass, int destination, double attraction) {
            this.mass = mass;
            this.destination = destination;
            this.attraction = attraction;
        }

        @Override
        public int destination() {
            return destination;
        }

        @Override
        public double priority() {
            return USUAL_PRIORITY;
        }

        @Override
        public int count() {
            return mass.length - 1;
        }

        @Override
        public int source(int sender) {
            return sender < destination ? sender : sender + 1;
        }

        @Override
        public double rate(int sender) {
            return mass[source(sender)] * attraction;
        }

        @Override
        public int row(int sender) {
            int source = source(sender);
            return source * count() + (destination < source ? destination : destination - 1);
        }
    }
}
