package org.sojourn.internal.norevisit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Pruning;
import org.sojourn.model.Progress;

/**
 * Lists the walks without a revisit exactly. A packet cannot return to a strongly connected component that it has
 * left, so a new state is an old one together with the nodes seen in its component.
 */
final class Unfolding {
    private final Chain chain;
    private final Progress progress;
    private final int[] component;
    private final int[] bit;
    private final int largestComponent;
    private final Map<Visit, Integer> numbers = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();

    Unfolding(Chain chain, Progress progress) {
        this.chain = chain;
        this.progress = progress;
        component = chain.repeatsNodes() ? new int[chain.states()] : chain.components(progress);
        bit = new int[chain.states()];
        int[] sizes = new int[chain.states() + 1];
        for (int state = 0; state < bit.length; state++) {
            int place = sizes[component[state]]++;
            bit[state] = chain.repeatsNodes() ? chain.node(state) : place;
        }
        largestComponent = Arrays.stream(sizes).max().orElse(0);
    }

    int largestComponent() {
        return largestComponent;
    }

    /** Returns the acyclic chain, unless it takes more than this many arcs beyond the original's. */
    Optional<Chain> unfold(long budget) {
        // The sets of large components take memory too.
        long arcLimit = budget / (1 + largestComponent / 256);
        if (largestComponent > arcLimit) {
            return Optional.empty();
        }
        Chain unfolded = new Chain(0, 0);
        for (int sender = 0; sender < chain.entries(); sender++) {
            unfolded.addEntry(number(chain.entry(sender), new BitSet()));
        }
        for (int next = 0; next < visits.size(); next++) {
            progress.checkCancelled();
            if (unfolded.arcs() - chain.arcs() > arcLimit) {
                return Optional.empty();
            }
            addState(unfolded, visits.get(next));
        }
        return Optional.of(Pruning.of(unfolded));
    }

    private void addState(Chain unfolded, Visit visit) {
        int state = visit.state;
        double dropped = chain.drop(state);
        for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
            dropped += revisits(visit, chain.head(arc)) ? chain.share(arc) : 0;
        }
        unfolded.addState(chain.node(state), chain.deliver(state), dropped);
        for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
            int head = chain.head(arc);
            if (!revisits(visit, head)) {
                BitSet before = component[head] == component[state] ? (BitSet) visit.seen.clone() : new BitSet();
                unfolded.addArc(number(head, before), chain.link(arc), chain.share(arc));
            }
        }
    }

    private boolean revisits(Visit visit, int head) {
        return component[head] == component[visit.state] && visit.seen.get(bit[head]);
    }

    private int number(int state, BitSet seen) {
        seen.set(bit[state]);
        return numbers.computeIfAbsent(new Visit(state, seen), visit -> {
            visits.add(visit);
            return visits.size() - 1;
        });
    }

    private static final class Visit {
        private final int state;
        private final BitSet seen;

        Visit(int state, BitSet seen) {
            this.state = state;
            this.seen = seen;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Visit && ((Visit) other).state == state && ((Visit) other).seen.equals(seen);
        }

        @Override
        public int hashCode() {
            return 0x9E3779B1 * seen.hashCode() + state;
        }
    }
}
