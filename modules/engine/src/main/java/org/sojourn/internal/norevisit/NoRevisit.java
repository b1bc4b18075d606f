package org.sojourn.internal.norevisit;

import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Chooses, by size alone, between listing the walks without a revisit and sampling them. */
public final class NoRevisit {
    private static final long MOST_PAIRS = 100_000;
    private static final int ALWAYS_EXACT = 15;
    private static final long ARCS_IN_SMALL_COMPONENTS = 5_000_000;
    private static final long ARCS_IN_ALL = 10_000_000;
    private static final long MOST_ARCS = 1_500_000;
    private static final long WALKS_IN_ALL = 2_000_000;
    private static final long WALKS_FOR_LAWS = 100_000;
    private static final int FEWEST_WALKS = 200;
    private static final int MOST_WALKS = 50_000;

    private final long seed;
    private final long senders;
    private final long arcBudget;
    private final int walks;

    private NoRevisit(long seed, DemandSet demands, long walksInAll) {
        this.seed = seed;
        senders = demands.pairs() > 0 ? demands.pairs() : demands.group(0).count();
        arcBudget = Math.min(MOST_ARCS, ARCS_IN_ALL / demands.groups());
        long each = Math.max(FEWEST_WALKS, Math.min(MOST_WALKS, walksInAll / senders));
        walks = (int) (each / SimplePaths.BATCHES * SimplePaths.BATCHES);
    }

    /** Returns the method for these demands, if the settings ask for walks without a revisit. */
    public static Optional<NoRevisit> of(Settings settings, DemandSet demands) {
        return of(settings, demands, WALKS_IN_ALL);
    }

    /** Returns the same with a smaller sample, as a walk's law costs far more than its mean. */
    public static Optional<NoRevisit> forLaws(Settings settings, DemandSet demands) {
        return of(settings, demands, WALKS_FOR_LAWS);
    }

    private static Optional<NoRevisit> of(Settings settings, DemandSet demands, long walksInAll) {
        return settings.get(Setting.NO_REVISIT)
                ? Optional.of(new NoRevisit(settings.get(Setting.SEED), demands, walksInAll))
                : Optional.empty();
    }

    /** Hands over the flow's senders, together or one by one, with the chains of their simple paths. */
    public void expand(Flow flow, Progress progress, Consumer<SimplePaths> receiver) {
        Chain chain = flow.chain();
        if (chain.isAcyclic() && !chain.repeatsNodes()) {
            receiver.accept(SimplePaths.exact(flow));
            return;
        }
        Unfolding unfolding = new Unfolding(chain, progress);
        long budget = unfolding.largestComponent() <= ALWAYS_EXACT ? ARCS_IN_SMALL_COMPONENTS : arcBudget;
        boolean small = chain.states() <= ALWAYS_EXACT + 1 || chain.isAcyclic();
        Optional<Chain> exact = unfolding.unfold(small ? Long.MAX_VALUE : budget);
        if (exact.isPresent()) {
            receiver.accept(SimplePaths.exact(new Flow(flow.senders(), exact.get())));
            return;
        }
        if (senders > MOST_PAIRS) {
            throw new InputException("Walks without a revisit would have to be sampled for "
                    + Words.count(senders, "demand") + ", and the limit is " + Words.count(MOST_PAIRS, "demand")
                    + ". List the demands that matter, or use --to.");
        }
        WalkSampler sampler = new WalkSampler(flow, walks, seed, progress);
        for (int sender = 0; sender < flow.senders().count(); sender++) {
            receiver.accept(sampler.sample(sender));
        }
    }
}
