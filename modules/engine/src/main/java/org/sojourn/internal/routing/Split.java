package org.sojourn.internal.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.DoubleList;

/** The steps between which fixed routes divide the packets at one point, with their unnormalised shares. */
final class Split {
    private final List<Step> steps = new ArrayList<>();
    private final DoubleList shares = new DoubleList();
    private double total;

    void add(Step step, double share) {
        if (share > 0) {
            steps.add(step);
            shares.add(share);
            total += share;
        }
    }

    Step step(int index) {
        return steps.get(index);
    }

    /** Adds the state that makes this split, given the state that each step leads to. With no step it drops all. */
    int addState(Topology topology, Chain chain, int node, IntUnaryOperator stateAfterStep) {
        double cut = IntStream.range(0, steps.size())
                .filter(i -> step(i).isCut(topology))
                .mapToDouble(shares::get)
                .sum();
        int state = chain.addState(node, 0, steps.isEmpty() ? 1 : cut / total);
        for (int i = 0; i < steps.size(); i++) {
            if (!step(i).isCut(topology)) {
                step(i).addArcs(topology, chain, stateAfterStep.applyAsInt(i), shares.get(i) / total);
            }
        }
        return state;
    }
}
