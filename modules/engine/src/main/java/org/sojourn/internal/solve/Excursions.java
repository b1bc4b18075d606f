package org.sojourn.internal.solve;

import java.util.function.Function;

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
        Vectors.addMultiple(leak, 1, toHome);
        excursion = solvers.apply(new WalkMatrix(block.size, block.firstArc, block.head, probability, leak));
        double[] start = new double[block.size];
        start[home] = 1;
        visitsFromHome = excursion.visits(start);
        endChance = Vectors.dot(visitsFromHome, block.leak);
    }

    @Override
    public double solve(Side side, double[][] vectors) {
        if (side == Side.SUMS && reachesHome.length == 0) {
            reachesHome = excursion.sums(toHome)[0];
        }
        double[][] sums = side == Side.SUMS ? excursion.sums(vectors) : vectors;
        boolean finite = endChance > Residuals.NEGLIGIBLE;
        for (int index = 0; index < vectors.length; index++) {
            double[] first = side == Side.SUMS ? sums[index] : excursion.visits(vectors[index]);
            if (side == Side.SUMS) {
                Vectors.addMultiple(first, first[home] / endChance, reachesHome);
            } else {
                Vectors.addMultiple(first, Vectors.dot(first, toHome) / endChance, visitsFromHome);
            }
            vectors[index] = first;
            finite &= Double.isFinite(Vectors.maxAbs(first));
        }
        return finite ? ERROR_FACTOR * excursion.errorBound() : Double.POSITIVE_INFINITY;
    }
}
