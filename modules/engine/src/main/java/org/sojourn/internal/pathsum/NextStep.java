package org.sojourn.internal.pathsum;

import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.topology.Values;

/**
 * What a quantity gains in one step from each state, counted for the packets that are delivered: the right-hand sides
 * of {@link SolvedSums}. A step is a link and the node at its head, so means leave out what a state's own node adds.
 * Arcs are taken in batches, whose loops have no branches and whose arrays stay in the cache.
 */
final class NextStep {
    private final ChainSolver solver;
    private final Chain chain;
    private final Delivery delivery;
    private final Additive quantity;
    private final double[] chance;
    private final double[] step;
    private final double[] stepVariance;
    /** For each arc, the mean from its head on. */
    private final double[] ahead;

    NextStep(ChainSolver solver, Delivery delivery, Additive quantity) {
        this.solver = solver;
        this.chain = solver.chain();
        this.delivery = delivery;
        this.quantity = quantity;
        chance = new double[Math.min(Chain.BATCH, chain.arcs())];
        step = new double[chance.length];
        stepVariance = new double[chance.length];
        ahead = new double[chance.length];
    }

    double[] mean() {
        double[] sums = new double[chain.states()];
        for (int from = 0; from < chain.arcs(); from += Chain.BATCH) {
            chain.addToTails(from, load(from), chance, step, sums);
        }
        return sums;
    }

    double[] variance(double[] means) {
        double[] sums = shortfalls(means);
        for (int from = 0; from < chain.arcs(); from += Chain.BATCH) {
            int count = load(from);
            Values.of(means).gather(chain.heads(), from, from + count, ahead);
            addSurprises(from, count, means, sums);
        }
        return sums;
    }

    double[] square(double[] means) {
        double[] sums = new double[chain.states()];
        for (int from = 0; from < chain.arcs(); from += Chain.BATCH) {
            int count = load(from);
            for (int i = 0; i < count; i++) {
                stepVariance[i] += step[i] * (step[i] + 2 * means[chain.head(from + i)]);
            }
            chain.addToTails(from, count, chance, stepVariance, sums);
        }
        return sums;
    }

    /** A packet that is delivered where others go on falls short of the mean by all of it. */
    private double[] shortfalls(double[] means) {
        double[] squares = new double[chain.states()];
        for (int state = 0; chain.deliversOnTheWay() && state < squares.length; state++) {
            squares[state] = solver.delivered(state) * means[state] * means[state];
        }
        return squares;
    }

    /** Fills the arrays for the batch that starts at an arc, and returns its size. */
    private int load(int from) {
        int to = Math.min(chain.arcs(), from + Chain.BATCH);
        delivery.over(from, to, chance);
        quantity.onArcs(chain, from, to, step, stepVariance);
        return to - from;
    }

    private void addSurprises(int from, int count, double[] means, double[] sums) {
        int[] tails = chain.tails();
        for (int i = 0; i < count; i++) {
            int tail = tails[from + i];
            double surprise = step[i] + ahead[i] - means[tail];
            sums[tail] += chance[i] * (stepVariance[i] + surprise * surprise);
        }
    }
}
