package org.sojourn.internal.law;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.part.BufferedWait;
import org.sojourn.internal.law.part.GammaDelay;
import org.sojourn.internal.law.part.Part;
import org.sojourn.internal.law.part.Phase;
import org.sojourn.internal.law.part.Scaled;
import org.sojourn.internal.law.part.Sending;
import org.sojourn.internal.law.part.Service;
import org.sojourn.internal.law.part.Sum;
import org.sojourn.internal.law.part.UnlimitedWait;
import org.sojourn.internal.law.walk.Hop;
import org.sojourn.internal.law.walk.Walks;
import org.sojourn.internal.queue.LinkQueue;
import org.sojourn.internal.queue.NodeQueue;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Lengths;
import org.sojourn.model.PacketSize;

/** The delay laws of a steady state's nodes and links. Each is made once, so that all paths share its transform. */
final class Hops {
    private static final Hop INSTANT = new Hop(0, 0, null);
    /** A wait that comes less often than this, or a buffer that fills less often, changes no figure. */
    private static final double NEVER = 1e-30;

    private final SteadyState state;
    private final Topology topology;
    private final PacketSize size;
    private final boolean kept;
    private final double[] sizes;
    private final double[] shares;
    private final Map<Double, Service> services = new ConcurrentHashMap<>();
    private final Map<Double, Part> sendings = new ConcurrentHashMap<>();
    private final AtomicReferenceArray<@Nullable Hop> nodes;
    private final AtomicReferenceArray<Hop @Nullable []> crossings;
    private final AtomicReferenceArray<Hop @Nullable []> mergedCrossings;

    Hops(SteadyState state, Lengths lengths) {
        this.state = state;
        this.topology = state.topology();
        this.size = state.scenario().packetSize();
        this.kept = lengths == Lengths.KEPT;
        this.sizes = size.sizes();
        this.shares = size.shares();
        this.nodes = new AtomicReferenceArray<>(topology.nodes());
        this.crossings = new AtomicReferenceArray<>(topology.links());
        this.mergedCrossings = new AtomicReferenceArray<>(splitsBySize() ? topology.links() : 0);
    }

    SteadyState state() {
        return state;
    }

    /** Returns the stay at a node that is not overloaded. */
    Hop stay(int node) {
        Hop known = nodes.get(node);
        if (known == null) {
            known = fixedOrGamma(topology.nodeDelay(node), topology.nodeDelaySd(node));
            if (topology.hasServer(node)) {
                double waits = NodeQueue.chanceOfWaiting(state.nodeUtilization(node), topology.servers(node));
                Part wait = waits > NEVER
                        ? new Phase(waits, state.queues().node(node).mean() / waits)
                        : null;
                known = known.then(new Hop(
                        0, 0, Sum.of(wait, new Phase(1, state.queues().service(node)))));
            }
            nodes.set(node, known);
        }
        return known;
    }

    /** Returns whether a link has an arc for each size, unless they are merged. */
    boolean splitsBySize() {
        return !kept && sizes.length > 1;
    }

    /**
     * Adds the arcs for a stay at a link's source followed by the link, for packets of a priority.
     *
     * @param merged whether sizes that are drawn here count as one random delay, which leaves fewer walks to list
     */
    void addCrossing(Walks.Arcs arcs, int next, double chance, int link, double priority, boolean merged) {
        double ratio = state.priorityRatio(link, priority);
        AtomicReferenceArray<Hop @Nullable []> known = merged ? mergedCrossings : crossings;
        Hop[] bySize = ratio == 1 ? known.get(link) : null;
        if (bySize == null) {
            bySize = bySize(stay(topology.source(link)), link, ratio, merged);
            if (ratio == 1) {
                known.set(link, bySize);
            }
        }
        add(arcs, next, chance, bySize);
    }

    /** Adds the arcs for a link's own delay. */
    void addLinkAlone(Walks.Arcs arcs, int link) {
        add(arcs, Walks.Arcs.DELIVERED, 1, bySize(INSTANT, link, 1, false));
    }

    private void add(Walks.Arcs arcs, int next, double chance, Hop[] bySize) {
        for (int i = 0; i < bySize.length; i++) {
            arcs.add(next, bySize.length == 1 ? chance : chance * shares[i], bySize[i]);
        }
    }

    /** Returns one hop, or one for each fixed size where the size is drawn here. */
    private Hop[] bySize(Hop before, int link, double ratio, boolean merged) {
        Hop hop = before.then(fixedOrGamma(topology.linkDelay().get(link), topology.linkDelaySd(link)));
        double perByte = topology.millisPerByte(link);
        if (perByte == 0) {
            return new Hop[] {hop};
        }
        Part wait = ratio > 0 ? waitOn(link) : null;
        hop = hop.then(new Hop(0, 0, wait == null || ratio == 1 ? wait : new Scaled(wait, ratio)));
        if (size.isExponential() && !kept) {
            return new Hop[] {hop.then(new Hop(0, 0, new Phase(1, size.mean() * perByte)))};
        }
        if (kept && sizes.length != 1) {
            return new Hop[] {hop.then(new Hop(0, perByte, null))};
        }
        if (merged) {
            return new Hop[] {
                hop.then(new Hop(0, 0, sendings.computeIfAbsent(perByte, key -> new Sending(service(key)))))
            };
        }
        Hop[] bySize = new Hop[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            bySize[i] = hop.then(new Hop(sizes[i] * perByte, 0, null));
        }
        return bySize;
    }

    private @Nullable Part waitOn(int link) {
        Wait wait = state.queues().link(link);
        double load = state.linkUtilization(link);
        if (load < NEVER || wait.mean() == 0) {
            return null;
        }
        double perByte = topology.millisPerByte(link);
        double rate = load / (size.mean() * perByte);
        Service service = service(perByte);
        if (wait.drop() < NEVER && load < 1) {
            return UnlimitedWait.of(rate, service);
        }
        long buffer = (long) topology.buffer(link);
        return new BufferedWait(
                rate, service, buffer, new LinkQueue(size).found(load, buffer), wait.mean(), wait.variance());
    }

    private Service service(double perByte) {
        return services.computeIfAbsent(perByte, key -> new Service(size, key));
    }

    private static Hop fixedOrGamma(double mean, double deviation) {
        return mean > 0 && deviation > 1e-12 * mean
                ? new Hop(0, 0, new GammaDelay(mean, deviation))
                : new Hop(mean, 0, null);
    }
}
