package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Sources;

/** A plain simulation of every queue of a tree, on whole lists of times. Parents come before their children. */
final class WholeTree {
    final int[] parent;
    final double[] rate;
    final double[] service;

    /** Takes rates per millisecond and services in milliseconds; node 0 is the root. */
    WholeTree(int[] parent, double[] rate, double[] service) {
        this.parent = parent;
        this.rate = rate;
        this.service = service;
    }

    NetworkBuilder builder() {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < parent.length; node++) {
            NetworkBuilder.Node own = builder.node("" + node).set(NodeProperty.ARRIVAL, 1000 * rate[node]);
            if (service[node] > 0) {
                own.set(NodeProperty.SERVICE_RATE, 1000 / service[node]);
            }
            if (node > 0) {
                builder.directed("" + node, "" + parent[node]);
            }
        }
        return builder;
    }

    /** Draws each source's packets up to a time. */
    double[][] emit(Sources sources, double end, SplittableRandom random) {
        double[][] times = new double[parent.length][];
        for (int node = 0; node < parent.length; node++) {
            DoubleStream.Builder own = DoubleStream.builder();
            if (sources.kind() == Sources.Kind.PERIODIC) {
                for (double t = random.nextDouble() / rate[node]; t < end; t += 1 / rate[node]) {
                    own.add(t);
                }
            } else {
                boolean bursty = sources.kind() == Sources.Kind.ON_OFF;
                double peak = rate[node] * (bursty ? 1 + sources.off() / sources.on() : 1);
                for (double start = 0; start < end; ) {
                    double stop = bursty ? Math.min(end, start + exponential(random) * sources.on()) : end;
                    for (double t = start + exponential(random) / peak; t < stop; t += exponential(random) / peak) {
                        own.add(t);
                    }
                    start = stop + exponential(random) * sources.off();
                }
            }
            times[node] = own.build().toArray();
        }
        return times;
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log1p(-random.nextDouble());
    }

    /** Returns the arrivals at every node. Nodes that are not queues delay each packet by one service. */
    double[][] arrivals(double[][] emitted, boolean queues) {
        double[][] arrivals = emitted.clone();
        for (int node = parent.length - 1; node > 0; node--) {
            double delay = service[node];
            double[] leaving = queues
                    ? departures(arrivals[node], delay)
                    : Arrays.stream(arrivals[node]).map(time -> time + delay).toArray();
            arrivals[parent[node]] = merge(arrivals[parent[node]], leaving);
        }
        return arrivals;
    }

    static double[] merge(double[]... lists) {
        double[] all = Arrays.stream(lists).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(all);
        return all;
    }

    static double[] departures(double[] arrivals, double service) {
        double[] departures = new double[arrivals.length];
        for (int i = 0; i < arrivals.length; i++) {
            departures[i] = Math.max(arrivals[i], i == 0 ? 0 : departures[i - 1]) + service;
        }
        return departures;
    }

    /** Returns the occupancy at evenly spaced times between two others. */
    static int[] sample(double[] arrivals, double service, double from, double to, int samples) {
        double[] departures = departures(arrivals, service);
        int[] held = new int[samples];
        int came = 0;
        int left = 0;
        for (int i = 0; i < samples; i++) {
            double time = from + (to - from) * (i + 0.5) / samples;
            while (came < arrivals.length && arrivals[came] <= time) {
                came++;
            }
            while (left < came && departures[left] <= time) {
                left++;
            }
            held[i] = came - left;
        }
        return held;
    }

    static double mean(int[] held) {
        return Arrays.stream(held).average().orElseThrow();
    }

    static double deviation(int[] held) {
        return Math.sqrt(
                Arrays.stream(held).mapToDouble(n -> (double) n * n).average().orElseThrow() - Math.pow(mean(held), 2));
    }

    static double beyond(int[] held, int count) {
        return (double) Arrays.stream(held).filter(n -> n > count).count() / held.length;
    }
}
