package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/**
 * Lists the strands of every state, shortest first, from the destination backwards. Loops are unrolled until their
 * walks no longer count. When the budget runs out, the states that are not finished are left unlisted.
 */
final class Strands {
    /** In a chain with loops, strands lighter than this are dropped. */
    private static final double LIGHTEST = 1e-22;
    /** What those may add up to. */
    static final double DROPPED = 1e-18;
    /** The bits of a double that two sums of the same delays need not share. */
    private static final int ROUNDED_BITS = 12;

    private final Walks walks;
    private final Walks.Incoming incoming;
    private final List<List<Strand>> listed = new ArrayList<>();
    private final boolean[] unfinished;
    private final Map<Pending, Pending> pending = new HashMap<>();
    private final PriorityQueue<Pending> queue;

    /** A strand that may still gain walks. */
    private final class Pending {
        final int state;
        final Strand strand;
        final long shift;
        final long perByte;
        final long length;
        /** Among strands of one length, those that can feed others come first. */
        final int rank;

        Pending(int state, Strand strand, int hops) {
            this.state = state;
            this.strand = strand;
            this.shift = rounded(strand.shift);
            this.perByte = rounded(strand.perByte);
            this.length = rounded(strand.shift + walks.sizes.mean * strand.perByte);
            this.rank = walks.acyclic ? state : hops;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Pending)) {
                return false;
            }
            Pending that = (Pending) other;
            return state == that.state && shift == that.shift && perByte == that.perByte;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(((shift * 31 + perByte) * 31 + state) * 0x9E3779B97F4A7C15L);
        }
    }

    private Strands(Walks walks, long budget, Predicate<Strand> counts, Progress progress) {
        this.walks = walks;
        this.incoming = walks.new Incoming();
        this.unfinished = new boolean[walks.states];
        this.queue = new PriorityQueue<>(
                Comparator.<Pending>comparingLong(p -> p.length).thenComparingInt(p -> p.rank));
        for (int state = 0; state < walks.states; state++) {
            listed.add(new ArrayList<>(1));
        }
        queue.add(new Pending(Walks.END, Strand.delivered(), 0));
        for (long count = 0; !queue.isEmpty() && count + queue.size() <= budget; count++) {
            progress.checkCancelled();
            Pending done = queue.remove();
            pending.remove(done);
            if (counts.test(done.strand)) {
                listed.get(done.state).add(done.strand);
                incoming.forEach(done.state, arc -> extend(done, arc));
            }
        }
        markUnfinished();
    }

    static Strands all(Walks walks, long budget, Progress progress) {
        return new Strands(walks, budget, strand -> strand.weight > (walks.acyclic ? 0 : LIGHTEST), progress);
    }

    static Strands withHeavyAtoms(Walks walks, long budget, Progress progress) {
        return new Strands(walks, budget, strand -> strand.atom > Atoms.LIGHTEST, progress);
    }

    boolean areComplete() {
        return queue.isEmpty();
    }

    /** Returns the strands that were found for a state, be they all or not. */
    List<Strand> foundFor(int state) {
        return listed.get(state);
    }

    /** Returns a state's strands, or null if there were too many. */
    @Nullable
    List<Strand> of(int state) {
        return unfinished[state] ? null : listed.get(state);
    }

    private static long rounded(double time) {
        return (Double.doubleToLongBits(time) + (1L << (ROUNDED_BITS - 1))) >> ROUNDED_BITS;
    }

    private void extend(Pending rest, int arc) {
        Hop hop = walks.hops[arc];
        Strand longer = new Strand(rest.strand.shift + hop.shift, rest.strand.perByte + hop.perByte);
        Pending fresh = new Pending(incoming.source[arc], longer, rest.rank + 1);
        Pending same = pending.putIfAbsent(fresh, fresh);
        if (same == null) {
            queue.add(fresh);
        }
        (same == null ? longer : same.strand).add(walks.chance[arc], hop.part, rest.strand);
    }

    private void markUnfinished() {
        IntList marked = new IntList();
        queue.forEach(left -> mark(left.state, marked));
        for (int i = 0; i < marked.size(); i++) {
            incoming.forEach(marked.get(i), arc -> mark(incoming.source[arc], marked));
        }
    }

    private void mark(int state, IntList marked) {
        if (!unfinished[state]) {
            unfinished[state] = true;
            marked.add(state);
        }
    }
}
