package org.sojourn.result;

import java.util.Arrays;

/**
 * The Markov chain behind {@link PhaseType}, solved by uniformization. Where that would take too many steps, a short
 * time's transition matrix is squared up to the whole time.
 */
final class PhaseChain {
    /** Uniformization starts from exp(-jumps), which must not underflow. */
    private static final double JUMPS_AT_ONCE = 200;

    private static final double NEGLIGIBLE = 1e-18;

    private final double[] chances;
    private final double[] rates;
    private final int phases;
    private final double fastest;

    PhaseChain(double[] chances, double[] rates) {
        this.chances = chances;
        this.rates = rates;
        this.phases = rates.length;
        this.fastest = Arrays.stream(rates).max().orElse(0);
    }

    /** Returns the chance of being in each phase at a time, and last the chance of having finished. */
    double[] at(double time) {
        double[] state = new double[phases + 1];
        double jumps = fastest * time;
        if (phases == 0 || jumps == Double.POSITIVE_INFINITY) {
            state[phases] = 1;
            return state;
        }
        if (Double.isNaN(time)) {
            Arrays.fill(state, Double.NaN);
            return state;
        }
        double skipping = 1;
        for (int i = 0; i < phases; i++) {
            state[i] = skipping * chances[i];
            skipping *= 1 - chances[i];
        }
        state[phases] = skipping;
        if (jumps > JUMPS_AT_ONCE + 2.0 * phases * phases) {
            return times(state, transitions(time));
        }
        int rounds = (int) Math.ceil(jumps / JUMPS_AT_ONCE);
        for (int round = 0; round < rounds; round++) {
            state = advance(state, jumps / rounds);
        }
        return state;
    }

    private double[] advance(double[] from, double jumps) {
        double[] state = from.clone();
        double[] sum = new double[phases + 1];
        double weight = Math.exp(-jumps);
        boolean matters = true;
        for (int n = 0; matters || n <= jumps; n++) {
            matters = n <= phases;
            for (int i = 0; i <= phases; i++) {
                sum[i] += weight * state[i];
                matters |= weight * state[i] > NEGLIGIBLE * sum[i];
            }
            jump(state);
            weight *= jumps / (n + 1);
        }
        return sum;
    }

    private void jump(double[] state) {
        double moving = 0;
        for (int i = 0; i < phases; i++) {
            double leaving = state[i] * (rates[i] / fastest);
            state[i] = state[i] * ((fastest - rates[i]) / fastest) + moving * chances[i];
            moving = moving * (1 - chances[i]) + leaving;
        }
        state[phases] += moving;
    }

    private double[][] transitions(double time) {
        int halvings = Math.getExponent(fastest * time) + 1;
        double span = Math.scalb(time, -halvings);
        double[][] matrix = new double[phases + 1][];
        for (int i = 0; i <= phases; i++) {
            double[] unit = new double[phases + 1];
            unit[i] = 1;
            matrix[i] = advance(unit, fastest * span);
        }
        for (int round = 0; round < halvings; round++) {
            // The diagonal is known, and setting it keeps its rounding from doubling with every squaring.
            for (int i = 0; i <= phases; i++) {
                matrix[i][i] = i < phases ? Math.exp(-rates[i] * span) : 1;
            }
            double[][] half = matrix;
            matrix = Arrays.stream(half).map(row -> times(row, half)).toArray(double[][]::new);
            span *= 2;
        }
        return matrix;
    }

    private double[] times(double[] row, double[][] matrix) {
        double[] product = new double[phases + 1];
        for (int i = 0; i <= phases; i++) {
            for (int j = i; row[i] > 0 && j <= phases; j++) {
                product[j] += row[i] * matrix[i][j];
            }
        }
        return product;
    }
}
