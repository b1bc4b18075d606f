package org.sojourn.internal.solve;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;

/**
 * Cuts a walk that hardly ever ends into excursions from one busy state, its home. An excursion is short enough for an
 * iteration to resolve, and the number of excursions follows from the chance that one ends the walk, which is a sum of
 * positive terms however small it is.
 */
final class Excursions implements Method {
    /** An answer combines this many of the excursions' results, and their errors add up. */
    static final int ERROR_FACTOR = 4;

    private final int home;
    private final WalkSolver excursion;

    /** Each state's chance of stepping home. */
    private final double[] toHome;

    private final double[] visitsFromHome;
    private final double endChance;
    private double[] reachesHome = {};

    Excursions(Block block, int home, Function<WalkMatrix, WalkSolver> solvers) {
        this.home = home;
        toHome = new double[block.size];
        double[] probability = block.probability.clone();
        for (int state = 0; state < block.size; state++) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                if (block.head[arc] == home) {
                    toHome[state] += probability[arc];
                    probability[arc] = 0;
                }
            }
        }
        double[] leak = block.leak.clone();
        Doubles.addTimes(leak, 1, toHome);
        excursion = solvers.apply(new WalkMatrix(block.size, block.firstArc, block.head, probability, leak));
        double[] start = new double[block.size];
        start[home] = 1;
        visitsFromHome = excursion.visits(start);
        endChance = Doubles.dot(visitsFromHome, block.leak);
    }

    @Override
    public double solve(Side side, double[][] vectors, @Nullable Guess guess) {
        if (side == Side.SUMS && reachesHome.length == 0) {
            reachesHome = excursion.sums(toHome.clone())[0];
        }
        Arrays.setAll(vectors, index -> vectors[index].clone());
        if (side == Side.SUMS) {
            excursion.sums(vectors);
        }
        boolean finite = endChance > Residuals.NEGLIGIBLE;
        for (int index = 0; index < vectors.length; index++) {
            double[] first = side == Side.SUMS ? vectors[index] : excursion.visits(vectors[index]);
            if (side == Side.SUMS) {
                Doubles.addTimes(first, first[home] / endChance, reachesHome);
            } else {
                Doubles.addTimes(first, Doubles.dot(first, toHome) / endChance, visitsFromHome);
            }

            finite &= Double.isFinite(Doubles.largest(first));
        }
        return finite ? ERROR_FACTOR * excursion.errorBound() : Double.POSITIVE_INFINITY;
    }
}
