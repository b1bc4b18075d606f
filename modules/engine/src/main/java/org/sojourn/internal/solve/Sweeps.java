package org.sojourn.internal.solve;

import java.util.SplittableRandom;
import org.sojourn.model.Progress;

/**
 * Van der Vorst's BiCGStab on the fixed point of a Gauss–Seidel sweep, so that preconditioner and product are one pass
 * over the arcs. It needs no set-up and is the fastest method where walks mix quickly, as on graphs with hubs.
 */
final class Sweeps implements Corrector {
    /** It gives up when, after these steps, it has not gained a digit for every {@link #STEPS_PER_DIGIT} more. */
    private static final int FREE_STEPS = 20;

    private static final double STEPS_PER_DIGIT = 5;
    private static final int SAMPLED_STATES = 4096;

    private final Block block;
    private final Progress progress;
    private final double patience;

    /** Whether most arcs lead to lower numbers. Sums are swept against the arcs, visits along them. */
    private final boolean descending;

    /** A random shadow residual cannot be orthogonal to a sparse one by the graph's design. */
    private final float[] shadow;

    /** A patience of 1 gives up as soon as another method is likely to be faster. */
    Sweeps(Block block, double patience, Progress progress) {
        this.block = block;
        this.patience = patience;
        this.progress = progress;
        double downward = 0;
        for (int state = 0; state < block.size; state += 1 + block.size / SAMPLED_STATES) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                downward += Integer.signum(state - block.head[arc]) * block.probability[arc];
            }
        }
        descending = downward >= 0;
        shadow = new float[block.size];
        SplittableRandom random = new SplittableRandom(1);
        for (int state = 0; state < block.size; state++) {
            shadow[state] = (float) random.nextDouble();
        }
    }

    @Override
    public boolean correct(Side side, double[] residual, double target, double[] correction) {
        if (side == Side.SUMS) {
            solveTriangle(side, residual);
        }
        boolean converged = new Run(side, residual, correction).until(target);
        if (side == Side.VISITS) {
            solveTriangle(side, correction);
        }
        return converged;
    }

    /** Follows only the arcs that agree with the order of the sweep. */
    private void solveTriangle(Side side, double[] values) {
        boolean upward = descending == (side == Side.SUMS);
        double[] partial = side == Side.SUMS ? new double[block.size] : values.clone();
        for (int step = 0; step < block.size; step++) {
            int state = upward ? step : block.size - 1 - step;
            if (side == Side.SUMS) {
                values[state] += pull(state, partial);
                partial[state] = values[state];
            } else {
                values[state] = partial[state];
                push(state, partial);
            }
        }
    }

    private void sweepSums(double[] values) {
        int last = block.size - 1;
        for (int step = 0; step <= last; step++) {
            int state = descending ? step : last - step;
            values[state] = pull(state, values);
        }
    }

    private void sweepVisits(double[] values) {
        int last = block.size - 1;
        for (int step = 0; step <= last; step++) {
            push(descending ? last - step : step, values);
        }
    }

    private double pull(int state, double[] values) {
        double sum = 0;
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            sum += block.probability[arc] * values[block.head[arc]];
        }
        return sum;
    }

    private void push(int state, double[] values) {
        double value = values[state];
        values[state] = 0;
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            values[block.head[arc]] += block.probability[arc] * value;
        }
    }

    /** Solves {@code x − sweep(x) = residual}. Each loop does all that can be done in one pass over the vectors. */
    private final class Run {
        private final Side side;
        private final double[] residual;
        private final double[] solution;
        private final double[] direction;
        private final double[] sweptDirection;
        private final double[] sweptResidual;
        private double shadowOfResidual;
        private double largest;

        Run(Side side, double[] residual, double[] solution) {
            this.side = side;
            this.residual = residual;
            this.solution = solution;
            direction = residual.clone();
            sweptDirection = residual.clone();
            sweptResidual = new double[block.size];
        }

        boolean until(double target) {
            advance(0, 0);
            double peak = largest;
            for (int step = 1; largest > target; step++) {
                sweep(sweptDirection);
                double alpha = shadowOfResidual / shadowOfDirectionsImage();
                if (!Double.isFinite(alpha) || alpha == 0) {
                    // A breakdown: the next round starts afresh from what has been gained.
                    return step > 1;
                }
                takeDirection(alpha);
                sweep(sweptResidual);
                double omega = bestResidualStep();
                double before = shadowOfResidual;
                advance(alpha, omega);
                peak = Math.max(peak, largest);
                if (step > patience * (FREE_STEPS + STEPS_PER_DIGIT * Math.log10(peak / largest))) {
                    return false;
                }
                turn(shadowOfResidual / before * alpha / omega, omega);
            }
            return true;
        }

        private void sweep(double[] values) {
            progress.checkCancelled();
            if (side == Side.SUMS) {
                sweepSums(values);
            } else {
                sweepVisits(values);
            }
        }

        private double shadowOfDirectionsImage() {
            double sum = 0;
            for (int i = 0; i < direction.length; i++) {
                sum += shadow[i] * (direction[i] - sweptDirection[i]);
            }
            return sum;
        }

        private void takeDirection(double alpha) {
            for (int i = 0; i < residual.length; i++) {
                double rest = residual[i] - alpha * (direction[i] - sweptDirection[i]);
                residual[i] = rest;
                sweptResidual[i] = rest;
            }
        }

        private double bestResidualStep() {
            double along = 0;
            double square = 0;
            for (int i = 0; i < residual.length; i++) {
                double image = residual[i] - sweptResidual[i];
                along += image * residual[i];
                square += image * image;
            }
            return square > 0 ? along / square : 1;
        }

        private void advance(double alpha, double omega) {
            double sum = 0;
            double most = 0;
            for (int i = 0; i < residual.length; i++) {
                solution[i] += alpha * direction[i] + omega * residual[i];
                double rest = residual[i] - omega * (residual[i] - sweptResidual[i]);
                residual[i] = rest;
                sum += shadow[i] * rest;
                if (Math.abs(rest) > most) {
                    most = Math.abs(rest);
                }
            }
            shadowOfResidual = sum;
            largest = most;
        }

        private void turn(double beta, double omega) {
            for (int i = 0; i < direction.length; i++) {
                double next = residual[i] + beta * (direction[i] - omega * (direction[i] - sweptDirection[i]));
                direction[i] = next;
                sweptDirection[i] = next;
            }
        }
    }
}
