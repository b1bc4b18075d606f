package org.sojourn.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.sojourn.internal.sample.EventQueue;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.IntList;

/**
 * What reaches one node, with no more queues than matter. By Theorems 1 and 3 a feeder that is the slowest of its
 * subtree sends the same as if the subtree's sources fed it directly. The other feeders keep the stages behind them.
 */
final class ReducedModel {
    private final Emission emission;
    private final double[] sources;
    private final double[] streams;
    private final List<ReducedModel> feeders = new ArrayList<>();
    private final double service;

    /**
     * Builds the model of a node.
     *
     * @param direct whether to leave out every queue upstream
     * @param poisson whether sources are Poisson, and so merge into one
     */
    ReducedModel(Stages stages, Emission emission, int node, boolean direct, boolean poisson) {
        this.emission = emission;
        this.service = stages.service[node];
        DoubleList rates = new DoubleList();
        DoubleList periodic = new DoubleList();
        IntList open = new IntList();
        if (direct && poisson && stages.streams[node] == 0) {
            rates.add(stages.rate[node]);
        } else {
            open.add(node);
        }
        for (int i = 0; i < open.size(); i++) {
            if (stages.own[open.get(i)] > 0) {
                rates.add(stages.own[open.get(i)]);
            }
            for (int feeder : stages.feeders(open.get(i))) {
                if (stages.isOverloaded(feeder)) {
                    periodic.add(stages.served(feeder));
                } else if (direct || stages.service[feeder] == 0) {
                    open.add(feeder);
                } else {
                    feeders.add(new ReducedModel(stages, emission, feeder, stages.isBottleneck(feeder), poisson));
                }
            }
        }
        this.sources = rates.toArray();
        this.streams = periodic.toArray();
    }

    /** Returns the times at which packets reach the node, in a run that starts empty. */
    DoubleSupplier arrivals(RandomStream random) {
        List<DoubleSupplier> inputs = new ArrayList<>();
        for (double rate : sources) {
            inputs.add(emission.times(rate, random));
        }
        for (double rate : streams) {
            inputs.add(Emission.PERIODIC.times(rate, random));
        }
        feeders.forEach(feeder -> inputs.add(feeder.departures(random)));
        return inputs.size() == 1 ? inputs.get(0) : merge(inputs);
    }

    private DoubleSupplier departures(RandomStream random) {
        DoubleSupplier arrivals = arrivals(random);
        double[] last = {0};
        return () -> last[0] = Math.max(last[0], arrivals.getAsDouble()) + service;
    }

    private static DoubleSupplier merge(List<DoubleSupplier> inputs) {
        EventQueue next = new EventQueue();
        for (int i = 0; i < inputs.size(); i++) {
            next.add(inputs.get(i).getAsDouble(), i);
        }
        return () -> {
            double time = next.firstTime();
            next.replaceFirst(inputs.get(next.first()).getAsDouble(), next.first());
            return time;
        };
    }
}
