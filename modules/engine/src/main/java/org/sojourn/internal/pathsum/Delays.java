package org.sojourn.internal.pathsum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.steady.Queues;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.topology.Values;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/**
 * The quantities that an analysis sums: the delay, the hops, and the user's columns.
 *
 * <p>A packet of size V that keeps its length takes A + V·B, with B the sum of the links' times per byte. Its variance
 * is that of A + E[V]·B, plus Var V · E[B²]. So B is one more quantity, and no covariance is needed.
 */
public final class Delays {
    public static final int DELAY = 0;
    public static final int HOPS = 1;
    public static final int FIRST_SUM = 2;

    private final SteadyState state;
    private final Topology topology;
    private final Queues queues;
    private final double meanBytes;
    private final double keptVariance;
    private final double redrawnVariance;
    private final boolean hasOverload;
    private final List<Additive> quantities = new ArrayList<>();

    public Delays(SteadyState state) {
        this.state = state;
        topology = state.topology();
        queues = state.queues();
        Network network = topology.network();
        Settings settings = state.scenario().settings();
        PacketSize size = settings.get(Setting.PACKET_SIZE);
        boolean queued = topology.hasLinkQueues();
        meanBytes = size.mean();
        keptVariance = queued && settings.get(Setting.LENGTHS) == Lengths.KEPT ? size.variance() : 0;
        redrawnVariance = size.variance() - keptVariance;
        hasOverload = (queued && IntStream.range(0, topology.links()).anyMatch(this::blocksLink))
                || (topology.hasNodeQueues()
                        && IntStream.range(0, topology.nodes()).anyMatch(this::blocksNode));
        boolean nodesTakeTime =
                topology.hasNodeQueues() || network.has(NodeProperty.DELAY) || network.has(NodeProperty.DELAY_SD);
        int nodes = nodesTakeTime ? topology.nodes() : 0;
        quantities.add(new Additive(
                Values.of(nodes, node -> blocksNode(node) ? 0 : nodeMean(node)),
                Values.of(nodes, node -> blocksNode(node) ? 0 : nodeVariance(node)),
                queued ? Values.of(topology.links(), link -> summedMean(link, 1)) : topology.linkDelay(),
                queued || network.has(LinkProperty.DELAY_SD)
                        ? Values.of(topology.links(), link -> summedVariance(link, 1))
                        : Values.ZERO));
        quantities.add(Additive.HOPS);
        for (String column : settings.get(Setting.SUMS)) {
            quantities.add(new Additive(
                    network.nodeColumn(column).map(Values::of).orElse(Values.ZERO),
                    Values.ZERO,
                    network.linkColumn(column).map(Values::of).orElse(Values.ZERO),
                    Values.ZERO));
        }
        if (keptVariance > 0) {
            quantities.add(new Additive(
                    Values.ZERO, Values.ZERO, Values.of(topology.links(), topology::millisPerByte), Values.ZERO));
        }
    }

    public SteadyState state() {
        return state;
    }

    /** Returns how many quantities are reported. */
    public int reported() {
        return quantities.size() - (keptVariance > 0 ? 1 : 0);
    }

    /** Returns the mean delay of one visit to a node: infinite under overload. */
    public double nodeMean(int node) {
        return topology.nodeDelay(node)
                + queues.service(node)
                + queues.node(node).mean();
    }

    private double nodeVariance(int node) {
        return square(topology.nodeDelaySd(node))
                + square(queues.service(node))
                + queues.node(node).variance();
    }

    /** Returns the time to send a packet of mean size. */
    public double transmission(int link) {
        return meanBytes * topology.millisPerByte(link);
    }

    /** Returns a link's own mean delay: infinite under overload. */
    public double linkMean(int link) {
        return blocksLink(link) ? Double.POSITIVE_INFINITY : summedMean(link, 1);
    }

    /** Returns the variance of a link's own delay: infinite under overload. */
    public double linkVariance(int link) {
        return blocksLink(link)
                ? Double.POSITIVE_INFINITY
                : summedVariance(link, 1) + keptVariance * square(topology.millisPerByte(link));
    }

    /** Overloaded elements add nothing to the sums; the trips that cross them are marked in a solve of their own. */
    private double summedMean(int link, double priorityRatio) {
        return blocksLink(link)
                ? 0
                : topology.linkDelay().get(link)
                        + transmission(link)
                        + priorityRatio * queues.link(link).mean();
    }

    private double summedVariance(int link, double priorityRatio) {
        return blocksLink(link)
                ? 0
                : square(topology.linkDelaySd(link))
                        + square(priorityRatio) * queues.link(link).variance()
                        + redrawnVariance * square(topology.millisPerByte(link));
    }

    boolean hasOverload() {
        return hasOverload;
    }

    boolean blocksLink(int link) {
        return queues.link(link).isOverloaded();
    }

    boolean blocksNode(int node) {
        return queues.node(node).isOverloaded();
    }

    /** Returns the variance of the size that a packet keeps; if above 0, the last quantity is the time per byte. */
    double keptVariance() {
        return keptVariance;
    }

    /** Returns a source of each flow's quantities, for one thread. What it returns holds until the next call. */
    Function<Flow, List<Additive>> perFlow() {
        if (!state.scenario().demands().hasPriorities()) {
            return flow -> quantities;
        }
        double[] mean = new double[topology.links()];
        double[] variance = new double[topology.links()];
        List<Additive> own = new ArrayList<>(quantities);
        own.set(DELAY, own.get(DELAY).withLinks(Values.of(mean), Values.of(variance)));
        return flow -> {
            for (int arc = 0; arc < flow.chain().arcs(); arc++) {
                int link = flow.chain().link(arc);
                double ratio = state.priorityRatio(link, flow.senders().priority());
                mean[link] = summedMean(link, ratio);
                variance[link] = summedVariance(link, ratio);
            }
            return own;
        };
    }

    private static double square(double value) {
        return value * value;
    }
}
