package org.sojourn.internal.pathsum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.solve.Guess;
import org.sojourn.internal.work.Doubles;
import org.sojourn.internal.work.Parallel;

/** The means and variances of quantities on a chain with cycles: one linear system for each. */
final class SolvedSums {
    /**
     * In longer walks, the rounding errors in the differences of means add up to more than the variance can bear. Such
     * walks vary about as much as their mean, so there the second moment is safe to use.
     */
    private static final double LONGEST_CENTRED_WALK = 1e15;

    private static final double LONG_WALK = 1000;
    private static final int LEAST_SHARED_ARCS = 100_000;

    final double[][] mean;
    final double[][] variance;

    private final ChainSolver solver;
    private final Chain chain;
    private final Delivery delivery;

    SolvedSums(ChainSolver solver, Delivery delivery, List<Additive> quantities) {
        this.solver = solver;
        this.chain = solver.chain();
        this.delivery = delivery;
        IntFunction<NextStep> step = q -> new NextStep(solver, delivery, quantities.get(q));
        mean = givenDelivery(quantities.size(), q -> step.apply(q).mean(), null);
        double longest = Doubles.largest(mean[Delays.HOPS]);
        boolean centred = longest <= LONGEST_CENTRED_WALK;
        variance = givenDelivery(
                quantities.size(),
                q -> centred ? step.apply(q).variance(mean[q]) : step.apply(q).square(mean[q]),
                centred && longest > LONG_WALK ? memorylessVariance() : null);
        for (int q = 0; q < mean.length; q++) {
            for (int state = 0; !centred && state < chain.states(); state++) {
                variance[q][state] = Math.max(0, variance[q][state] - mean[q][state] * mean[q][state]);
            }
            quantities.get(q).addOnStates(chain, mean[q], variance[q]);
        }
    }

    /**
     * A walk that mixes long before it ends forgets its start. From any state it either ends soon, or adds an
     * exponential amount whose mean c is the same for all. That makes the second moment 2c times the mean.
     */
    private Guess memorylessVariance() {
        double[] typical = Arrays.stream(mean)
                .mapToDouble(means -> Doubles.sum(means) / chain.states())
                .toArray();
        return (q, state) -> delivery.delivered(state) * mean[q][state] * (2 * typical[q] - mean[q][state]);
    }

    private double[][] givenDelivery(int quantities, IntFunction<double[]> nextStep, @Nullable Guess guess) {
        double[][] steps = new double[quantities][];
        if (chain.arcs() < LEAST_SHARED_ARCS) {
            Arrays.setAll(steps, nextStep);
        } else {
            Parallel.run(quantities, q -> steps[q] = nextStep.apply(q));
        }
        double[][] sums = solver.sums(steps, guess);
        for (int q = 0; q < quantities && !delivery.isCertain(); q++) {
            for (int state = 0; state < chain.states(); state++) {
                double delivered = delivery.delivered(state);
                sums[q][state] = delivered > 0 ? sums[q][state] / delivered : 0;
            }
        }
        return sums;
    }
}
