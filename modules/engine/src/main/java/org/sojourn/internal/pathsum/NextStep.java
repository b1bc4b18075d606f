package org.sojourn.internal.pathsum;

import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;

/**
 * What a quantity gains in one step from each state, counted for the packets that are delivered: the right-hand sides
 * of {@link SolvedSums}. A step is a link and the node at its head, so means leave out what a state's own node adds.
 * Arcs are taken in batches, whose loops have no branches and whose arrays stay in the cache.
 */
final class NextStep {
    private static final int BATCH = 2048;

    private final ChainSolver solver;
    private final Chain chain;
    private final Delivery delivery;
    private final Additive quantity;
    private final double[] chance;
    private final double[] step;
    private final double[] stepVariance;

    NextStep(ChainSolver solver, Delivery delivery, Additive quantity) {
        this.solver = solver;
        this.chain = solver.chain();
        this.delivery = delivery;
        this.quantity = quantity;
        chance = new double[Math.min(BATCH, chain.arcs())];
        step = new double[chance.length];
        stepVariance = new double[chance.length];
    }

    double[] mean() {
        double[] sums = new double[chain.states()];
        for (int from = 0; from < chain.arcs(); from += BATCH) {
            addToTails(from, load(from), step, sums);
        }
        return sums;
    }

    double[] variance(double[] means) {
        double[] sums = shortfalls(means);
        for (int from = 0; from < chain.arcs(); from += BATCH) {
            int count = load(from);
            addSurprises(from, count, means);
            addToTails(from, count, stepVariance, sums);
        }
        return sums;
    }

    double[] square(double[] means) {
        double[] sums = new double[chain.states()];
        for (int from = 0; from < chain.arcs(); from += BATCH) {
            int count = load(from);
            for (int i = 0; i < count; i++) {
                stepVariance[i] += step[i] * (step[i] + 2 * means[chain.head(from + i)]);
            }
            addToTails(from, count, stepVariance, sums);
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
        int to = Math.min(chain.arcs(), from + BATCH);
        delivery.over(from, to, chance);
        quantity.onArcs(chain, from, to, step, stepVariance);
        return to - from;
    }

    private void addSurprises(int from, int count, double[] means) {
        for (int i = 0; i < count; i++) {
            double surprise = step[i] + means[chain.head(from + i)] - means[chain.tail(from + i)];
            stepVariance[i] += surprise * surprise;
        }
    }

    private void addToTails(int from, int count, double[] amounts, double[] sums) {
        for (int i = 0; i < count; i++) {
            sums[chain.tail(from + i)] += chance[i] * amounts[i];
        }
    }
}
