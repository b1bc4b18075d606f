package org.sojourn.internal.solve;

import java.util.Arrays;

/** A right-hand side with a solution whose residual is smaller than it in every entry. */
final class Witness {
    final double[] given;
    final double least;
    final double[] solution;
    /** The exact solution is at most this multiple of the one held. */
    final double margin;

    Witness(Refinement solved) {
        this(solved.given, solved.solution, Residuals.worstRatio(solved.residual, solved.given));
    }

    private Witness(double[] given, double[] solution, double miss) {
        this.given = given;
        this.solution = solution;
        least = Vectors.min(given);
        margin = miss < 1 ? 1 / (1 - miss) : Double.POSITIVE_INFINITY;
    }

    /** Every walk ends once, so from every state the leaks sum to 1. */
    static Witness ofLeaks(double[] leak) {
        double[] ones = new double[leak.length];
        Arrays.fill(ones, 1);
        return new Witness(leak, ones, 0);
    }
}
