package org.sojourn.internal.solve;

import org.sojourn.internal.work.Doubles;
import org.sojourn.internal.work.Parallel;

/**
 * Checks solutions against their equations. When walks are long, a residual is a tiny difference of large flows. It is
 * computed here so that rounding amounts to a change in the last digit of the probabilities, to which the solution is
 * insensitive, and never to a false leak, to which it is not.
 */
final class Residuals {
    /** Near this, doubles lose digits to underflow, so errors are measured against it in smaller entries. */
    static final double NEGLIGIBLE = 1e-280;

    private Residuals() {}

    /** The largest residual relative to its entry of the solution, which needs no such care. Overwrites b. */
    static double relative(Block block, Side side, double[] b, double[] solution) {
        for (int state = 0; state < block.size; state++) {
            if (side == Side.SUMS) {
                b[state] += Vectors.rowSum(block.firstArc, block.head, block.probability, state, solution);
            } else {
                block.passOn(state, solution[state], b);
            }
        }
        Doubles.addTimes(b, -1, solution);
        return worstRatio(b, solution);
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
    static void subtractProduct(Component component, Side side, double[] x, double[] residual) {
        Band[] bands = component.bands();
        if (side == Side.SUMS) {
            Parallel.run(bands.length, band -> {
                subtractLeaks(component.leak, bands[band], x, residual);
                subtractDifferences(bands[band], x, residual);
            });
            return;
        }
        double[] lost = component.spares.zeros();
        for (Band band : bands) {
            leakFlows(component.leak, band, x, residual, lost);
            moveFlows(band, x, residual, lost);
        }
        Doubles.addTimes(residual, 1, lost);
        component.spares.giveBack(lost);
    }

    private static void subtractLeaks(double[] leak, Band band, double[] x, double[] residual) {
        for (int state = band.firstRow; state < band.endRow; state++) {
            residual[state] -= leak[state] * x[state];
        }
    }

    private static void subtractDifferences(Band band, double[] x, double[] residual) {
        for (int arc = band.firstDescending; arc < band.head.length; arc++) {
            int tail = band.firstRow + band.row[arc];
            residual[tail] -= band.probability[arc] * (x[tail] - x[band.head[arc]]);
        }
    }

    private static void leakFlows(double[] leak, Band band, double[] visits, double[] balance, double[] lost) {
        for (int state = band.firstRow; state < band.endRow; state++) {
            add(-visits[state] * leak[state], state, balance, lost);
        }
    }

    /** Takes each flow from its tail and gives the very same number to its head. */
    private static void moveFlows(Band band, double[] visits, double[] balance, double[] lost) {
        for (int arc = band.firstDescending; arc < band.head.length; arc++) {
            int tail = band.firstRow + band.row[arc];
            double flow = visits[tail] * band.probability[arc];
            add(-flow, tail, balance, lost);
            add(flow, band.head[arc], balance, lost);
        }
    }

    /** Adds to a balance, and keeps what rounding loses. */
    private static void add(double flow, int state, double[] balance, double[] lost) {
        lost[state] += roundingOfSum(balance[state], flow);
        balance[state] += flow;
    }

    /** Knuth's exact error of a floating-point sum. */
    private static double roundingOfSum(double one, double other) {
        double sum = one + other;
        double taken = sum - one;
        return (one - (sum - taken)) + (other - taken);
    }
}
