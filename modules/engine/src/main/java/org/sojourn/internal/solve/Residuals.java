package org.sojourn.internal.solve;

/**
 * Checks solutions against their equations. When walks are long, a residual is a tiny difference of large flows. It is
 * computed here so that rounding amounts to a change in the last digit of the probabilities, to which the solution is
 * insensitive, and never to a false leak, to which it is not.
 */
final class Residuals {
    /** Near this, doubles lose digits to underflow, so errors are measured against it in smaller entries. */
    static final double NEGLIGIBLE = 1e-280;

    private Residuals() {}

    /** The largest residual relative to its entry of the solution. Overwrites the right-hand side. */
    static double relative(Block block, Side side, double[] given, double[] solution) {
        subtractProduct(block, side, solution, given);
        return worstRatio(given, solution);
    }

    /** The largest magnitude of a value over its yardstick; infinite if a yardstick is negative or not finite. */
    static double worstRatio(double[] values, double[] yardstick) {
        double worst = 0;
        for (int i = 0; i < values.length; i++) {
            double unit = yardstick[i] + NEGLIGIBLE;
            if (!(unit > 0 && unit < Double.POSITIVE_INFINITY) || Double.isNaN(values[i])) {
                return Double.POSITIVE_INFINITY;
            }
            if (Math.abs(values[i]) > worst * unit) {
                worst = Math.abs(values[i]) / unit;
            }
        }
        return worst;
    }

    /** Subtracts {@code Ax}, or for visits {@code xA}, from the residual. */
    static void subtractProduct(Block block, Side side, double[] x, double[] residual) {
        if (side == Side.SUMS) {
            for (int state = 0; state < block.size; state++) {
                residual[state] -= excess(block, state, x);
            }
            return;
        }
        double[] lost = new double[block.size];
        for (int state = 0; state < block.size; state++) {
            moveFlows(block, state, x[state], residual, lost);
        }
        Vectors.addMultiple(residual, 1, lost);
    }

    private static double excess(Block block, int state, double[] x) {
        double own = x[state];
        double excess = block.leak[state] * own;
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            excess += block.probability[arc] * (own - x[block.head[arc]]);
        }
        return excess;
    }

    /** Takes each flow from its tail and gives the very same number to its head, keeping what rounding loses. */
    private static void moveFlows(Block block, int state, double visits, double[] balance, double[] lost) {
        double out = visits * block.leak[state];
        double lostOut = 0;
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            double flow = visits * block.probability[arc];
            int head = block.head[arc];
            lost[head] += roundingOfSum(balance[head], flow);
            balance[head] += flow;
            lostOut += roundingOfSum(out, flow);
            out += flow;
        }
        lost[state] += roundingOfSum(balance[state], -out) - lostOut;
        balance[state] -= out;
    }

    /** Knuth's exact error of a floating-point sum. */
    private static double roundingOfSum(double one, double other) {
        double sum = one + other;
        double taken = sum - one;
        return (one - (sum - taken)) + (other - taken);
    }
}
