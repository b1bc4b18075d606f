package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.PacketSize;

/**
 * The walks of delivered packets from some entries: a Markov chain that surely ends in state {@link #END}. It holds
 * only the states that the entries reach, numbered so that an arc leads to a lower number unless it closes a loop.
 */
public final class Walks {
    /** The state of a packet that has been delivered. */
    static final int END = 0;

    /** Lists the ways on from a state. Their chances add up to 1. */
    public interface Source {
        void describe(int state, Arcs arcs);
    }

    /** Receives the ways on from a state. */
    public interface Arcs {
        /** The next state of a packet that is delivered. */
        int DELIVERED = -1;

        void add(int next, double chance, Hop hop);
    }

    final int states;
    /** The arcs of state i are those from first[i] up to first[i + 1]. */
    final int[] first;

    final int[] next;
    final double[] chance;
    final Hop[] hops;
    final int[] entries;
    final Sizes sizes;
    final boolean acyclic;

    /** Explores a source, whose states are numbered below a count, from its entries. */
    public Walks(int count, Source source, int[] entries, PacketSize size) {
        Explorer found = new Explorer(count, source);
        for (int entry : entries) {
            found.explore(entry);
        }
        this.sizes = new Sizes(size);
        this.states = found.order.size() + 1;
        this.first = new int[states + 1];
        this.next = new int[found.next.size()];
        this.chance = new double[next.length];
        this.hops = new Hop[next.length];
        this.entries = Arrays.stream(entries).map(entry -> found.number[entry]).toArray();
        boolean loops = false;
        int arc = 0;
        for (int state = 1; state < states; state++) {
            int original = found.order.get(state - 1);
            for (int a = found.from[original]; a < found.to[original]; a++) {
                next[arc] = found.next.get(a) == Arcs.DELIVERED ? END : found.number[found.next.get(a)];
                chance[arc] = found.chance.get(a);
                hops[arc] = found.hops.get(a);
                loops |= next[arc] >= state;
                arc++;
            }
            first[state + 1] = arc;
        }
        this.acyclic = !loops;
    }

    int arcs() {
        return next.length;
    }

    long randomArcs() {
        return Arrays.stream(hops).filter(hop -> hop.part != null).count();
    }

    boolean dependsOnSize() {
        return Arrays.stream(hops).anyMatch(hop -> hop.perByte > 0);
    }

    /** Returns whether a packet's walk and size settle its delay, and there are only so many sizes. */
    public boolean isAtomic() {
        return randomArcs() == 0 && !(sizes.exponential && dependsOnSize());
    }

    /** The arcs by the state that they lead to. */
    final class Incoming {
        final int[] source = new int[arcs()];
        private final int[] head = new int[states];
        private final int[] sibling = new int[arcs()];

        Incoming() {
            Arrays.fill(head, -1);
            for (int state = 1; state < states; state++) {
                for (int arc = first[state]; arc < first[state + 1]; arc++) {
                    source[arc] = state;
                    sibling[arc] = head[next[arc]];
                    head[next[arc]] = arc;
                }
            }
        }

        void forEach(int state, IntConsumer action) {
            for (int arc = head[state]; arc >= 0; arc = sibling[arc]) {
                action.accept(arc);
            }
        }
    }

    /** A depth-first search that numbers each state as it leaves it. */
    private static final class Explorer implements Arcs {
        final IntList next = new IntList();
        final DoubleList chance = new DoubleList();
        final List<Hop> hops = new ArrayList<>();
        final IntList order = new IntList();
        final int[] number;
        final int[] from;
        final int[] to;
        private final int[] cursor;
        private final int[] stack;
        private final Source source;

        Explorer(int count, Source source) {
            this.source = source;
            this.number = new int[count];
            this.from = new int[count];
            this.to = new int[count];
            this.cursor = new int[count];
            this.stack = new int[count];
        }

        @Override
        public void add(int target, double share, Hop hop) {
            if (share > 0) {
                next.add(target);
                chance.add(share);
                hops.add(hop);
            }
        }

        void explore(int entry) {
            int depth = open(entry, 0);
            while (depth > 0) {
                int state = stack[depth - 1];
                if (cursor[state] < to[state]) {
                    depth = open(next.get(cursor[state]++), depth);
                } else {
                    order.add(state);
                    number[state] = order.size();
                    depth--;
                }
            }
        }

        private int open(int state, int depth) {
            if (state == DELIVERED || number[state] != 0) {
                return depth;
            }
            number[state] = -1;
            from[state] = next.size();
            cursor[state] = next.size();
            source.describe(state, this);
            to[state] = next.size();
            stack[depth] = state;
            return depth + 1;
        }
    }
}
