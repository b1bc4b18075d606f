package org.sojourn.internal.chain;

import java.util.Arrays;
import org.sojourn.internal.work.IntList;

/** Keeps the states that a chain's senders can reach, in an order that one sweep solves if there is no cycle. */
public final class Pruning {
    private static final int UNSEEN = -2;
    private static final int OPEN = -1;

    private final Chain chain;
    private final int[] renumbered;
    private final int[] resumeArc;
    private final int[] path;
    private final IntList order = new IntList();

    private Pruning(Chain chain) {
        this.chain = chain;
        renumbered = new int[chain.states()];
        resumeArc = new int[chain.states()];
        path = new int[chain.states()];
        Arrays.fill(renumbered, UNSEEN);
    }

    /** Returns a new chain, or the same one where there is nothing to gain. */
    public static Chain of(Chain chain) {
        boolean nearlyAllSend = chain.entries() >= chain.states() - 1;
        if (nearlyAllSend && chain.isAcyclic()) {
            return chain;
        }
        Pruning pruning = new Pruning(chain);
        for (int sender = 0; sender < chain.entries(); sender++) {
            if (pruning.search(chain.entry(sender), nearlyAllSend)) {
                return chain;
            }
        }
        return pruning.rebuild();
    }

    /** Numbers states as a depth-first search leaves them. Returns whether it stopped at a cycle. */
    private boolean search(int root, boolean stopAtCycle) {
        int depth = renumbered[root] == UNSEEN ? open(root, 0) : 0;
        while (depth > 0) {
            int state = path[depth - 1];
            if (resumeArc[state] == chain.endArc(state)) {
                renumbered[state] = order.size();
                order.add(state);
                depth--;
                continue;
            }
            int next = chain.head(resumeArc[state]++);
            if (renumbered[next] == UNSEEN) {
                depth = open(next, depth);
            } else if (renumbered[next] == OPEN && stopAtCycle) {
                return true;
            }
        }
        return false;
    }

    private int open(int state, int depth) {
        renumbered[state] = OPEN;
        resumeArc[state] = chain.firstArc(state);
        path[depth] = state;
        return depth + 1;
    }

    private Chain rebuild() {
        int[] states = order.toArray();
        int arcs = Arrays.stream(states)
                .map(state -> chain.endArc(state) - chain.firstArc(state))
                .sum();
        Chain pruned = new Chain(states.length, arcs);
        for (int state : states) {
            pruned.addState(chain.node(state), chain.deliver(state), chain.drop(state));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                pruned.addArc(renumbered[chain.head(arc)], chain.link(arc), chain.share(arc));
            }
        }
        for (int sender = 0; sender < chain.entries(); sender++) {
            pruned.addEntry(renumbered[chain.entry(sender)]);
        }
        if (chain.repeatsNodes()) {
            pruned.markRepeatsNodes();
        }
        return pruned;
    }
}
