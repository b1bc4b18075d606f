package org.sojourn.internal.law;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.law.walk.Effort;
import org.sojourn.internal.law.walk.Listing;
import org.sojourn.internal.law.walk.Mixtures;
import org.sojourn.internal.norevisit.NoRevisit;
import org.sojourn.internal.norevisit.SimplePaths;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.model.Lengths;
import org.sojourn.model.Progress;

/**
 * Goes through all demands and gathers their laws by source, weighted by the rate delivered. As in the means, probes
 * count only where nothing else is sent. Where something is sampled, each row has a further law for every batch.
 */
final class Census {
    /** Receives the laws of some demands while their chain is at hand. */
    interface PairReceiver {
        void accept(int[] rows, int batches, Mixtures.Finished laws);
    }

    private static final String STAGE = "Finding delay distributions";
    private static final int BYTES_PER_PAIR = 240;
    private static final int NO_ROW = -1;

    private final Flows flows;
    private final Hops hops;
    private final Delays delays;
    private final @Nullable NoRevisit noRevisit;
    private final Effort effort;
    private final Progress progress;
    private final BitSet sending = new BitSet();
    private final BitSet blocked = new BitSet();
    private final DoubleAdder bytes = new DoubleAdder();
    private int batches;
    private volatile boolean sampled;

    Census(SteadyState state, Flows flows, Lengths lengths, Progress progress) {
        DemandSet demands = flows.demands();
        this.flows = flows;
        this.hops = new Hops(state, lengths);
        this.delays = new Delays(state);
        this.noRevisit = NoRevisit.forLaws(state.scenario().settings(), demands).orElse(null);
        this.effort = new Effort(demands.groups(), progress);
        this.progress = progress;
        this.sampled = demands.isSampled();
    }

    Hops hops() {
        return hops;
    }

    Effort effort() {
        return effort;
    }

    boolean isSampled() {
        return sampled;
    }

    /** Returns the number of batches in the laws that were gathered by source. */
    int batches() {
        return batches;
    }

    /** Returns whether some of a row's delivered packets meet overload. */
    boolean isBlocked(int row) {
        return blocked.get(row);
    }

    /** Returns one law, of the packets of some sources. */
    Mixtures.Finished ofAll(IntPredicate sources) {
        return gather(sources, 0, null);
    }

    /** Returns a law for each node, then one for the network; then the same for each batch. */
    Mixtures.Finished bySource(@Nullable PairReceiver pairs, boolean inBatches) {
        if (inBatches) {
            batches = flows.demands().isSampled() ? flows.lanes() : SimplePaths.BATCHES;
        }
        return gather(node -> true, hops.state().topology().nodes(), pairs);
    }

    /** Hands over a flow's walks, or those without a revisit if the settings say so. */
    void expand(Flow flow, BiConsumer<SimplePaths, DeliveredWalks> receiver) {
        Consumer<SimplePaths> each =
                paths -> receiver.accept(paths, new DeliveredWalks(paths.flow(), hops, delays, progress));
        if (noRevisit == null) {
            each.accept(SimplePaths.exact(flow));
        } else {
            noRevisit.expand(flow, progress, each);
        }
    }

    private Mixtures.Finished gather(IntPredicate sources, int nodeRows, @Nullable PairReceiver pairs) {
        findSending(sources);
        AtomicInteger lanes = new AtomicInteger();
        List<Lane> done = flows.run(STAGE, progress, () -> new Lane(lanes.getAndIncrement(), sources, nodeRows, pairs));
        Mixtures all = new Mixtures();
        for (Lane lane : done) {
            all.addAll(lane.mixtures);
            blocked.or(lane.blockedRows);
        }
        return all.finish((nodeRows + 1) * (1 + batches), effort.whole());
    }

    private void findSending(IntPredicate sources) {
        DemandSet demands = flows.demands();
        long count = 0;
        for (int group = 0; group < demands.groups(); group++) {
            progress.checkCancelled();
            Senders senders = demands.group(group);
            for (int sender = 0; sender < senders.count(); sender++) {
                if (sources.test(senders.source(sender))) {
                    count++;
                    if (senders.rate(sender) > 0) {
                        sending.set(senders.source(sender));
                    }
                }
            }
            // The first group tells the size of all where there is one for every node.
            Effort.requireMemory(
                    (double) BYTES_PER_PAIR * count * (demands.isAllPairs() && group == 0 ? demands.groups() : 1));
        }
    }

    private final class Lane implements Consumer<Flow> {
        final Mixtures mixtures = new Mixtures();
        final BitSet blockedRows = new BitSet();
        private final int number;
        private final IntPredicate sources;
        private final int nodeRows;
        private final @Nullable PairReceiver pairs;

        Lane(int number, IntPredicate sources, int nodeRows, @Nullable PairReceiver pairs) {
            this.number = number;
            this.sources = sources;
            this.nodeRows = nodeRows;
            this.pairs = pairs;
        }

        @Override
        public void accept(Flow flow) {
            if (wanted(flow.senders()).findAny().isPresent()) {
                double before = mixtures.bytes();
                expand(flow, this::add);
                bytes.add(mixtures.bytes() - before);
                Effort.requireMemory(bytes.sum());
            }
        }

        private IntStream wanted(Senders senders) {
            return IntStream.range(0, senders.count()).filter(sender -> sources.test(senders.source(sender)));
        }

        private void add(SimplePaths paths, DeliveredWalks walks) {
            Flow flow = paths.flow();
            Senders senders = flow.senders();
            if (paths.isSampled()) {
                sampled = true;
            }
            wanted(senders).forEach(sender -> {
                int entry = flow.chain().entry(sender);
                if (walks.delivered(entry) > 0 && !walks.hasLaw(entry)) {
                    rowsOf(senders, sender).forEach(blockedRows::set);
                }
            });
            int[] chosen = wanted(senders)
                    .filter(sender -> walks.hasLaw(flow.chain().entry(sender)))
                    .toArray();
            int copies = paths.isSampled() && batches > 0 ? 1 + SimplePaths.BATCHES : 1;
            int[] entries = new int[copies * chosen.length];
            for (int i = 0; i < entries.length; i++) {
                int sender = chosen[i % chosen.length];
                int entry = i < chosen.length ? NO_ROW : paths.batchEntry(sender, i / chosen.length - 1);
                // A batch in which no walk arrived knows no better than the whole sample.
                entries[i] = entry != NO_ROW && walks.hasLaw(entry)
                        ? entry
                        : flow.chain().entry(sender);
            }
            if (chosen.length > 0) {
                Listing listing = walks.list(entries, effort);
                addPairs(listing, senders, chosen, copies);
                addBySource(listing, senders, chosen, entries, walks);
            }
        }

        private void addPairs(Listing listing, Senders senders, int[] chosen, int copies) {
            if (pairs != null) {
                Mixtures own = new Mixtures();
                for (int i = 0; i < copies * chosen.length; i++) {
                    own.add(listing, i, i, 1);
                }
                int[] rows = IntStream.of(chosen).map(senders::row).toArray();
                pairs.accept(rows, copies - 1, own.finish(copies * chosen.length, effort));
            }
        }

        private void addBySource(Listing listing, Senders senders, int[] chosen, int[] entries, DeliveredWalks walks) {
            boolean byLane = flows.demands().isSampled();
            for (int copy = 0; copy <= batches; copy++) {
                if (byLane && copy > 0 && copy != 1 + number) {
                    continue;
                }
                int offset = copy * (nodeRows + 1);
                int first = entries.length > chosen.length && !byLane ? copy * chosen.length : 0;
                for (int i = 0; i < chosen.length; i++) {
                    int entry = first + i;
                    double rate = senders.rate(chosen[i]);
                    double weight = (rate > 0 ? rate : 1) * walks.delivered(entries[entry]);
                    rowsOf(senders, chosen[i]).forEach(row -> mixtures.add(listing, entry, offset + row, weight));
                }
            }
        }

        private IntStream rowsOf(Senders senders, int sender) {
            int source = senders.source(sender);
            boolean sends = senders.rate(sender) > 0;
            return IntStream.of(
                            nodeRows > 0 && (sends || !sending.get(source)) ? source : NO_ROW,
                            sends || sending.isEmpty() ? nodeRows : NO_ROW)
                    .filter(row -> row != NO_ROW);
        }
    }
}
