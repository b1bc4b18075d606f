package org.sojourn.internal.norevisit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.demand.SenderList;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Values;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/**
 * Samples the walks without a revisit by importance. A walk steps only to nodes that it has not seen, leaning towards
 * delivery, and carries the ratio of its true chance to the chance with which it was drawn.
 */
final class WalkSampler {
    /** The guide takes each step to end in a revisit this often. Any value gives unbiased estimates. */
    private static final double GUESSED_REVISIT = 0.12;

    private final Flow flow;
    private final Chain chain;
    private final int walks;
    private final long seed;
    private final Progress progress;
    private final double[] guide;
    private final long[] lastSeenBy;
    private final IntList arcs = new IntList();
    private long walkNumber;

    WalkSampler(Flow flow, int walks, long seed, Progress progress) {
        this.flow = flow;
        this.chain = flow.chain();
        this.walks = walks;
        this.seed = seed;
        this.progress = progress;
        double[] delivered = new double[chain.states()];
        Arrays.setAll(delivered, chain::deliver);
        Survival guessed = new Survival(Values.ZERO, Values.constant(GUESSED_REVISIT));
        guide = new ChainSolver(chain, guessed, progress).sums(delivered)[0];
        lastSeenBy = new long[chain.states()];
    }

    SimplePaths sample(int sender) {
        Senders all = flow.senders();
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + all.row(sender));
        int start = chain.entry(sender);
        Chain sampled = new Chain(0, 0);
        double[] weight = new double[walks];
        int[] firstLink = new int[walks];
        int[] secondState = new int[walks];
        for (int walk = 0; walk < walks; walk++) {
            progress.checkCancelled();
            weight[walk] = draw(start, random);
            firstLink[walk] = weight[walk] > 0 && arcs.size() > 0 ? chain.link(arcs.get(0)) : -1;
            secondState[walk] = firstLink[walk] < 0 ? -1 : addAfterFirstStep(sampled);
        }
        int[] batchEntries = new int[SimplePaths.BATCHES];
        int size = walks / batchEntries.length;
        Arrays.setAll(
                batchEntries, i -> addStart(sampled, start, i * size, (i + 1) * size, weight, firstLink, secondState));
        sampled.addEntry(addStart(sampled, start, 0, walks, weight, firstLink, secondState));
        Senders one = new SenderList(all.destination(), all.priority())
                .add(all.source(sender), all.rate(sender), all.row(sender));
        return new SimplePaths(new Flow(one, sampled), sender, batchEntries, effectiveCount(weight));
    }

    /** Draws a walk into the list of arcs, and returns its weight: 0 if it was cornered. */
    private double draw(int start, SplittableRandom random) {
        arcs.clear();
        walkNumber++;
        double weight = 1;
        for (int state = start; ; ) {
            lastSeenBy[state] = walkNumber;
            double total = chain.deliver(state);
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                total += appeal(arc);
            }
            double rest = random.nextDouble() * total;
            int taken = chain.firstArc(state);
            for (; taken < chain.endArc(state) && rest >= appeal(taken); taken++) {
                rest -= appeal(taken);
            }
            if (taken == chain.endArc(state)) {
                return chain.deliver(state) > 0 ? weight * total : 0;
            }
            weight *= chain.share(taken) * (total / appeal(taken));
            arcs.add(taken);
            state = chain.head(taken);
        }
    }

    private double appeal(int arc) {
        int head = chain.head(arc);
        return lastSeenBy[head] == walkNumber ? 0 : (1 - GUESSED_REVISIT) * chain.share(arc) * guide[head];
    }

    private int addAfterFirstStep(Chain sampled) {
        int state = sampled.addState(chain.node(chain.head(arcs.get(arcs.size() - 1))), 1, 0);
        for (int step = arcs.size() - 1; step > 0; step--) {
            int after = state;
            state = sampled.addState(chain.node(chain.head(arcs.get(step - 1))), 0, 0);
            sampled.addArc(after, chain.link(arcs.get(step)), 1);
        }
        return state;
    }

    /** Adds a state that enters each of a range of walks with its weight. */
    private int addStart(
            Chain sampled, int start, int from, int to, double[] weight, int[] firstLink, int[] secondState) {
        double stays = IntStream.range(from, to)
                .filter(walk -> firstLink[walk] < 0)
                .mapToDouble(walk -> weight[walk])
                .sum();
        double arrives = Arrays.stream(weight, from, to).sum() / (to - from);
        // A drop above 0 tells the path sums that delivery is not certain, whichever side of 1 the estimate falls.
        int state = sampled.addState(chain.node(start), stays / (to - from), Math.max(Double.MIN_NORMAL, 1 - arrives));
        for (int walk = from; walk < to; walk++) {
            if (firstLink[walk] >= 0) {
                sampled.addArc(secondState[walk], firstLink[walk], weight[walk] / (to - from));
            }
        }
        return state;
    }

    private static double effectiveCount(double[] weight) {
        double total = Arrays.stream(weight).sum();
        return total == 0
                ? 0
                : 1
                        / Arrays.stream(weight)
                                .map(value -> Math.pow(value / total, 2))
                                .sum();
    }
}
