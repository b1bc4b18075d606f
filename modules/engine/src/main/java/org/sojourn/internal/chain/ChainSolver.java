package org.sojourn.internal.chain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.solve.Guess;
import org.sojourn.internal.solve.WalkSolver;
import org.sojourn.internal.topology.Values;
import org.sojourn.model.Progress;

/** The equations of a chain under given losses: by one sweep where it has no cycle, else by a {@link WalkSolver}. */
public final class ChainSolver {
    private final Chain chain;
    private final Survival survival;
    private final Progress progress;
    private final double[] probability;
    private final @Nullable WalkSolver walk;

    public ChainSolver(Chain chain, Survival survival, Progress progress) {
        this.chain = chain;
        this.survival = survival;
        this.progress = progress;
        probability = survival.isCertain() ? chain.shares() : thinnedShares(chain, survival);
        walk = chain.isAcyclic() ? null : WalkSolver.of(chain.matrix(probability, leaks()), progress);
    }

    private static double[] thinnedShares(Chain chain, Survival survival) {
        double[] thinned = new double[chain.arcs()];
        for (int state = 0; state < chain.states(); state++) {
            double served = 1 - survival.nodeLoss(chain.node(state));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                thinned[arc] = served * chain.share(arc) * (1 - survival.linkLoss(chain.link(arc)));
            }
        }
        return thinned;
    }

    private double[] leaks() {
        double[] leak = new double[chain.states()];
        if (survival.isCertain()) {
            chain.sumEnds(leak);
        } else {
            Arrays.setAll(leak, state -> delivered(state) + lost(state));
        }
        return leak;
    }

    boolean serves(Survival losses, Progress run) {
        return survival.equals(losses) && progress.equals(run);
    }

    public Chain chain() {
        return chain;
    }

    /** Returns the chance that a packet in an arc's state arrives at its head: the arc's entry in R. */
    public double probability(int arc) {
        return probability[arc];
    }

    /** Writes the probabilities of a range of arcs, from the start of an array. */
    public void copyProbabilities(int from, int to, double[] copy) {
        System.arraycopy(probability, from, copy, 0, to - from);
    }

    /** Returns the chance that a packet in a state is delivered there. */
    public double delivered(int state) {
        return (1 - survival.nodeLoss(chain.node(state))) * chain.deliver(state);
    }

    /** Returns the chance that a packet in a state is lost before the next, summed without subtraction. */
    public double lost(int state) {
        double lost = chain.drop(state);
        if (survival.isCertain()) {
            return lost;
        }
        for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
            lost += chain.share(arc) * survival.linkLoss(chain.link(arc));
        }
        double refused = survival.nodeLoss(chain.node(state));
        return refused + (1 - refused) * lost;
    }

    /** Returns whether every packet is sure to be delivered: none is dropped, lost or trapped. */
    public boolean losesNothing() {
        return survival.isCertain() && !chain.hasDrops() && (walk == null || !walk.hasTraps());
    }

    /** Returns the number of the trap that holds a state, or -1. */
    public int trap(int state) {
        return walk == null ? -1 : walk.trap(state);
    }

    /** Solves λ = u + λR. The result is infinite in a trap that anything enters. The argument may be overwritten. */
    public double[] visits(double[] entering) {
        if (walk != null) {
            return walk.visits(entering);
        }
        for (int arc = chain.arcs() - 1; arc >= 0; arc--) {
            entering[chain.head(arc)] += entering[chain.tail(arc)] * probability[arc];
        }
        return entering;
    }

    /** Solves the same, and prepares for the sums of an amount on each link, which must not be negative. */
    public double[] visitsBeforeSums(double[] entering, Values onLinks) {
        return walk == null ? visits(entering) : walk.visits(entering, () -> nextSteps(onLinks));
    }

    private double[] nextSteps(Values onLinks) {
        double[] sums = new double[chain.states()];
        double[] chance = new double[Chain.BATCH];
        double[] step = new double[Chain.BATCH];
        for (int from = 0; from < chain.arcs(); from += Chain.BATCH) {
            int to = Math.min(chain.arcs(), from + Chain.BATCH);
            copyProbabilities(from, to, chance);
            onLinks.gather(chain.links(), from, to, step);
            chain.addToTails(from, to - from, chance, step, sums);
        }
        return sums;
    }

    /** Solves x = b + Rx for each b. The result is 0 in traps. The arguments may be overwritten. */
    public double[][] sums(double[]... perVisit) {
        return sums(perVisit, null);
    }

    /** Solves the same, from a guess where it must iterate. */
    public double[][] sums(double[][] perVisit, @Nullable Guess guess) {
        if (walk != null) {
            return walk.sums(perVisit, guess);
        }
        for (double[] sum : perVisit) {
            for (int arc = 0; arc < chain.arcs(); arc++) {
                sum[chain.tail(arc)] += probability[arc] * sum[chain.head(arc)];
            }
        }
        return perVisit;
    }

    /** Returns the worst relative error that any solve so far may have. */
    public double errorBound() {
        return walk == null ? 0 : walk.errorBound();
    }
}
