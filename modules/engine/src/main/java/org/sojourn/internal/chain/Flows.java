package org.sojourn.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;

/**
 * The flows of all demands. Chains are built as they are needed and kept only up to a fixed amount of memory, so that
 * all-pairs work grows with the network and not with the pairs.
 *
 * <p>Work on them is cut into lanes. Their number depends on the sizes alone, so sums come out the same on any number
 * of threads; and where destinations are sampled, lanes are the independent batches behind the intervals.
 */
public final class Flows {
    private static final long KEPT_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20);
    private static final long VALUES_IN_ALL_LANES = 30_000_000;
    private static final int VALUES_PER_NODE = 12;
    private static final int FEWEST_LANES = 3;
    private static final int MOST_LANES = 16;

    private final DemandSet demands;
    private final Supplier<Router> routers;
    private final int lanes;
    private final AtomicReferenceArray<@Nullable Flow> kept;
    private final AtomicLong room = new AtomicLong(KEPT_BYTES);

    public Flows(Topology topology, DemandSet demands, Supplier<Router> routers) {
        this.demands = demands;
        this.routers = routers;
        long fitting = VALUES_IN_ALL_LANES / ((long) VALUES_PER_NODE * topology.nodes() + topology.links());
        lanes = (int) Math.min(demands.groups(), Math.max(FEWEST_LANES, Math.min(MOST_LANES, fitting)));
        kept = new AtomicReferenceArray<>(demands.groups());
    }

    /** Returns the flows of the same demands on a changed topology. Only those that it touches are routed again. */
    public Flows rerouted(Topology changed, Supplier<Router> newRouters, Predicate<Chain> touched) {
        Flows flows = new Flows(changed, demands, newRouters);
        for (int group = 0; group < demands.groups(); group++) {
            Flow flow = kept.get(group);
            if (flow != null && !touched.test(flow.chain())) {
                flows.kept.set(group, new Flow(flow.senders(), flow.chain()));
            }
        }
        return flows;
    }

    public DemandSet demands() {
        return demands;
    }

    public int lanes() {
        return lanes;
    }

    /** Gives every flow to the worker of its lane, and returns the workers. A flow is valid during that call only. */
    public <W extends Consumer<Flow>> List<W> run(String stage, Progress progress, Supplier<W> newWorker) {
        List<W> workers = Stream.generate(newWorker).limit(lanes).collect(Collectors.toList());
        AtomicInteger done = new AtomicInteger();
        int groups = demands.groups();
        progress.report(stage, 0);
        Parallel.run(lanes, lane -> {
            Router router = null;
            for (int group = lane; group < groups; group += lanes) {
                progress.checkCancelled();
                Flow flow = kept.get(group);
                if (flow == null) {
                    router = router == null ? routerFrom(group) : router;
                    flow = route(group, router);
                }
                workers.get(lane).accept(flow);
                progress.report(stage, (double) done.incrementAndGet() / groups);
            }
        });
        return workers;
    }

    /** Returns every flow, to keep. The caller makes sure that they fit in memory. */
    public List<Flow> toList(Progress progress) {
        Router router = routers.get();
        List<Flow> flows = new ArrayList<>();
        for (int group = 0; group < demands.groups(); group++) {
            progress.checkCancelled();
            Flow flow = kept.get(group);
            Senders senders = demands.group(group);
            flows.add(
                    flow != null
                            ? flow
                            : new Flow(senders, router.route(senders).copy()));
        }
        return flows;
    }

    /** Returns a router that expects what the group's lane has yet to route. */
    private Router routerFrom(int first) {
        IntList destinations = new IntList();
        for (int group = first; group < demands.groups(); group += lanes) {
            if (kept.get(group) == null) {
                destinations.add(demands.group(group).destination());
            }
        }
        Router router = routers.get();
        router.expect(destinations.toArray());
        return router;
    }

    private Flow route(int group, Router router) {
        Senders senders = demands.group(group);
        Chain chain = router.route(senders);
        boolean only = demands.groups() == 1;
        // Keeping a small part of the chains would save little, and cost as much in garbage collection.
        boolean worthKeeping = chain.bytes() * demands.groups() <= 3 * KEPT_BYTES;
        if (!only && (!worthKeeping || room.addAndGet(-chain.bytes()) < 0)) {
            return new Flow(senders, chain);
        }
        Flow flow = new Flow(senders, only ? chain : chain.copy());
        kept.set(group, flow);
        return flow;
    }
}
