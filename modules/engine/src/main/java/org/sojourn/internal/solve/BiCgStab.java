package org.sojourn.internal.solve;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.sojourn.model.Progress;

/**
 * Van der Vorst's BiCGStab on the fixed point of a {@link Splitting}. Its answers are only proposals, which {@link
 * Iteration} checks. Safe for several threads.
 */
final class BiCgStab {
    /** With a patience of 1 it gives up unless it gains a digit in every few steps after the free ones. */
    private static final int FREE_STEPS = 20;

    private static final double STEPS_PER_DIGIT = 5;

    /** A gain this small is tried by plain iteration first, for as long as each step leaves at most this share. */
    private static final double SHALLOW_TARGET = 1e-5;

    private static final double PLAIN_RATE = 0.8;

    private final Function<Side, Splitting> splittings;
    private final double patience;
    private final Progress progress;

    /** A random shadow residual cannot be orthogonal to a sparse one by the graph's design. */
    private final float[] shadow;

    BiCgStab(int size, Function<Side, Splitting> splittings, double patience, Progress progress) {
        this.splittings = splittings;
        this.patience = patience;
        this.progress = progress;
        shadow = new float[size];
        SplittableRandom random = new SplittableRandom(1);
        for (int state = 0; state < size; state++) {
            shadow[state] = (float) random.nextDouble();
        }
    }

    /**
     * Adds to {@code correction}, which starts as 0, until no entry of the residual exceeds the target.
     *
     * @param residual the right-hand side, with a largest magnitude of 1; overwritten
     * @return false if it gave up because it converged too slowly
     */
    boolean correct(Side side, double[] residual, double target, double[] correction) {
        progress.checkCancelled();
        Splitting splitting = splittings.apply(side);
        if (splitting.actsOnLeft()) {
            splitting.invert(residual);
        }
        boolean converged = (target > SHALLOW_TARGET && iteratePlainly(splitting, residual, target, correction))
                || new Run(splitting, residual, correction).until(target);
        if (!splitting.actsOnLeft()) {
            splitting.invert(correction);
        }
        progress.checkCancelled();
        return converged;
    }

    /** What is left of rounding errors is rough, and plain steps smooth it faster than a new Krylov space can. */
    private boolean iteratePlainly(Splitting splitting, double[] residual, double target, double[] solution) {
        double before = Double.POSITIVE_INFINITY;
        double largest = Vectors.maxAbs(residual);
        while (largest > target && largest < PLAIN_RATE * before) {
            progress.checkCancelled();
            Vectors.addMultiple(solution, 1, residual);
            splitting.iterate(residual);
            before = largest;
            largest = Vectors.maxAbs(residual);
        }
        return largest <= target;
    }

    /** Solves {@code x − iterate(x) = residual}. Each loop does all that can be done in one pass over the vectors. */
    private final class Run {
        private final Splitting splitting;
        private final double[] residual;
        private final double[] solution;
        private final double[] direction;
        private final double[] sweptDirection;
        private final double[] sweptResidual;
        private double shadowOfResidual;
        private double largest;

        Run(Splitting splitting, double[] residual, double[] solution) {
            this.splitting = splitting;
            this.residual = residual;
            this.solution = solution;
            direction = residual.clone();
            sweptDirection = residual.clone();
            sweptResidual = new double[residual.length];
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
            splitting.iterate(values);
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
