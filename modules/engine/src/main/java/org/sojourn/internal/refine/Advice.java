package org.sojourn.internal.refine;

import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;

/** Guesses from the links' traffic alone, in one pass, whether the dependence between hops matters. */
final class Advice {
    /** The share of the delay's variance that is tied to the hop before, from which refining is worth its time. */
    private static final double WORTH_IT = 0.06;

    private Advice() {}

    static boolean wouldMatter(SteadyState state) {
        return Stays.isJackson(state) ? state.traffic().hasLoops() && returnsOften(state) : tiedShare(state) > WORTH_IT;
    }

    /** In Jackson's network only a packet that comes back to a queue finds it tied to its own past. */
    private static boolean returnsOften(SteadyState state) {
        Topology topology = state.topology();
        double busiest = 0;
        for (int node = 0; node < topology.nodes(); node++) {
            if (state.traffic().node(node) > state.traffic().entering()) {
                busiest = Math.max(busiest, state.nodeUtilization(node));
            }
        }
        for (int link = 0; link < topology.links(); link++) {
            if (state.traffic().link(link) > state.traffic().entering()) {
                busiest = Math.max(busiest, state.linkUtilization(link));
            }
        }
        return busiest > 0.3 && busiest < 1;
    }

    /**
     * Two links are tied by the share of the first's traffic that goes on to the second, times the share of the
     * second's that this makes up. Traffic is taken to spread over a node's ways on in proportion, never turning back.
     */
    private static double tiedShare(SteadyState state) {
        Topology topology = state.topology();
        double[] feeding = new double[topology.nodes()];
        for (int link = 0; link < topology.links(); link++) {
            feeding[topology.target(link)] += feed(state, link);
        }
        double sizeVariance = state.scenario().packetSize().variance();
        double tied = 0;
        double all = 0;
        for (int link = 0; link < topology.links(); link++) {
            Wait wait = state.queues().link(link);
            double rate = state.traffic().link(link);
            if (!wait.isOverloaded() && Double.isFinite(rate)) {
                int back = topology.network().opposite(link);
                double tie = rate * (feeding[topology.source(link)] - (back < 0 ? 0 : feed(state, back)));
                tied += rate * wait.variance() * Math.min(1, tie);
                all += rate
                        * (wait.variance()
                                + sizeVariance * Math.pow(topology.millisPerByte(link), 2)
                                + Math.pow(topology.linkDelaySd(link), 2));
            }
        }
        return tied / all;
    }

    private static double feed(SteadyState state, int link) {
        Topology topology = state.topology();
        double rate = state.traffic().link(link);
        if (!topology.hasQueue(link) || rate == 0 || !Double.isFinite(rate)) {
            return 0;
        }
        int back = topology.network().opposite(link);
        double onward = state.traffic().node(topology.target(link))
                - (back < 0 ? 0 : state.traffic().link(back));
        return onward > rate ? rate / (onward * onward) : 1 / rate;
    }
}
