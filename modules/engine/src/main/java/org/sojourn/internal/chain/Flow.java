package org.sojourn.internal.chain;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.demand.Senders;
import org.sojourn.model.Progress;

/** A group of senders with its chain. */
public final class Flow {
    private final Senders senders;
    private final Chain chain;
    private final AtomicReference<@Nullable ChainSolver> spare = new AtomicReference<>();

    public Flow(Senders senders, Chain chain) {
        this.senders = senders;
        this.chain = chain;
    }

    public Senders senders() {
        return senders;
    }

    public Chain chain() {
        return chain;
    }

    /** Returns a solver for the caller alone: the one last kept if it fits, else a new one. */
    public ChainSolver solver(Survival survival, Progress progress) {
        ChainSolver kept = spare.getAndSet(null);
        return kept != null && kept.serves(survival, progress) ? kept : new ChainSolver(chain, survival, progress);
    }

    /** Hands a solver on to the next step of the same run, which then need not factorise again. */
    public void keep(ChainSolver solver) {
        spare.set(solver);
    }
}
