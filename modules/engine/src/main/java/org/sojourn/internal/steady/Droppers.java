package org.sojourn.internal.steady;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.topology.Values;
import org.sojourn.model.Progress;

/** The queues that can drop packets, links first. Their arrival rates decide all losses. */
final class Droppers {
    private final Scenario scenario;
    private final Topology topology;
    private final int[] links;
    private final int[] nodes;

    Droppers(Scenario scenario, IntPredicate isLink, IntPredicate isNode) {
        this.scenario = scenario;
        topology = scenario.topology();
        links = IntStream.range(0, topology.links())
                .filter(topology::hasQueue)
                .filter(isLink)
                .toArray();
        nodes = IntStream.range(0, topology.nodes())
                .filter(topology::hasServer)
                .filter(isNode)
                .toArray();
    }

    /** Returns the rate at which each is at this utilization. */
    double[] ratesAt(double utilization) {
        double bytes = scenario.packetSize().mean();
        return gather(
                link -> utilization / topology.linkUtilization(link, 1, bytes),
                node -> utilization / topology.nodeUtilization(node, 1));
    }

    double[] gather(IntToDoubleFunction ofLink, IntToDoubleFunction ofNode) {
        return DoubleStream.concat(
                        Arrays.stream(links).mapToDouble(ofLink),
                        Arrays.stream(nodes).mapToDouble(ofNode))
                .toArray();
    }

    /** Returns their values by link, with 0 for all other links. */
    double[] byLink(double[] values) {
        return scatter(values, 0, links, topology.links());
    }

    /** Returns their values by node, with 0 for all other nodes. */
    double[] byNode(double[] values) {
        return scatter(values, links.length, nodes, topology.nodes());
    }

    private static double[] scatter(double[] values, int offset, int[] elements, int count) {
        double[] all = new double[count];
        for (int i = 0; i < elements.length; i++) {
            all[elements[i]] = values[offset + i];
        }
        return all;
    }

    /** Returns the share that each drops at these arrival rates. */
    double[] drops(double[] rates, Progress progress) {
        Queues queues = new Queues(
                topology,
                scenario.packetSize(),
                Values.of(byLink(rates))::get,
                Values.of(byNode(rates))::get,
                progress);
        return gather(
                link -> queues.link(link).drop(), node -> queues.node(node).drop());
    }

    /** Returns these drops together with the links' own loss. */
    Survival survival(double[] drops) {
        double[] lost = byLink(drops);
        Arrays.setAll(
                lost, link -> lost[link] + (1 - lost[link]) * topology.loss().get(link));
        return new Survival(nodes.length == 0 ? Values.ZERO : Values.of(byNode(drops)), Values.of(lost));
    }
}
