package org.sojourn.internal.solve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * Van der Vorst's BiCGStab on the system that a {@link Splitting} leaves. Its answers are only proposals, which {@link
 * Iteration} checks. Safe for several threads.
 */
final class BiCgStab {
    /** With a patience of 1 it gives up unless it gains a digit in every few steps after the free ones. */
    private static final int FREE_STEPS = 20;

    private static final double STEPS_PER_DIGIT = 5;

    /** A gain this small is tried by plain iteration first, for as long as each step leaves at most this share. */
    private static final double SHALLOW_TARGET = 1e-5;

    private static final double PLAIN_RATE = 0.8;

    private static final int SHADOW_MASK = 0x7ff;
    /** Random, so that no graph's design makes it orthogonal to a residual. It repeats, to stay in the cache. */
    private static final double[] SHADOW = balancedNoise();

    private final Function<Side, Splitting> splittings;
    private final Spares spares;
    private final double patience;
    private final Progress progress;

    BiCgStab(Spares spares, Function<Side, Splitting> splittings, double patience, Progress progress) {
        this.splittings = splittings;
        this.patience = patience;
        this.progress = progress;
        this.spares = spares;
    }

    /**
     * Adds to {@code correction}, which starts as 0, until no entry of the residual exceeds the target.
     *
     * @param residual the right-hand side, with a largest magnitude of 1; overwritten
     * @param level whether the general level of a long walk is right already
     * @return false if it gave up because it converged too slowly
     */
    boolean correct(Side side, double[] residual, boolean level, double target, double[] correction) {
        progress.checkCancelled();
        Splitting splitting = splittings.apply(side);
        splitting.invertLeft(residual);
        boolean converged = new Run(splitting, residual, correction, level ? 0 : 1).until(target);
        splitting.invertRight(correction);
        progress.checkCancelled();
        return converged;
    }

    private static double[] balancedNoise() {
        double[] noise = new SplittableRandom(1).doubles(SHADOW_MASK + 1, -1, 1).toArray();
        double mean = Doubles.sum(noise) / noise.length;
        Arrays.setAll(noise, i -> noise[i] - mean);
        return noise;
    }

    /** Solves the split system. Each loop does all that can be done in one pass over the vectors. */
    private final class Run {
        private final Splitting splitting;
        private final double[] residual;
        private final double[] solution;
        /** The mean of the shadow. Above 0 it draws the search to an error in the general level, however slight. */
        private final double bias;

        private final double[] image = spares.any();
        private final double[] direction = spares.any();
        private final double[] directionsImage = spares.any();
        private double largest;
        private double shadowOfImage;

        Run(Splitting splitting, double[] residual, double[] solution, double bias) {
            this.splitting = splitting;
            this.residual = residual;
            this.solution = solution;
            this.bias = bias;
            largest = Doubles.largest(residual);
        }

        boolean until(double target) {
            boolean converged = (target > SHALLOW_TARGET && iteratePlainly(target)) || iterate(target);
            spares.giveBack(image, direction, directionsImage);
            return converged;
        }

        /** What is left of rounding errors is rough, and plain steps smooth it faster than a new Krylov space can. */
        private boolean iteratePlainly(double target) {
            double before = Double.POSITIVE_INFINITY;
            while (largest > target && largest < PLAIN_RATE * before) {
                before = largest;
                multiply(residual, image);
                Doubles.addTimes(solution, 1, residual);
                reduceResidual(1, image);
            }
            return largest <= target;
        }

        private boolean iterate(double target) {
            System.arraycopy(residual, 0, direction, 0, residual.length);
            double peak = largest;
            double rho = shadowOf(residual);
            for (int step = 1; largest > target; step++) {
                multiply(direction, directionsImage);
                double alpha = rho / shadowOf(directionsImage);
                if (!Double.isFinite(alpha) || alpha == 0) {
                    // A breakdown: the next round starts afresh from what has been gained.
                    return step > 1;
                }
                double halfway = reduceResidual(alpha, directionsImage);
                if (largest <= target) {
                    Doubles.addTimes(solution, alpha, direction);
                    break;
                }
                multiply(residual, image);
                double omega = bestResidualStep();
                double before = rho;
                rho = halfway - omega * shadowOfImage;
                finishStep(alpha, omega, rho / before * alpha / omega);
                peak = Math.max(peak, largest);
                if (step > patience * (FREE_STEPS + STEPS_PER_DIGIT * Math.log10(peak / largest))) {
                    return false;
                }
            }
            return true;
        }

        private void multiply(double[] values, double[] product) {
            progress.checkCancelled();
            splitting.multiply(values, product);
        }

        private double shadowOf(double[] values) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += (bias + SHADOW[i & SHADOW_MASK]) * values[i];
            }
            return sum;
        }

        /** Returns the shadow of the new residual. */
        private double reduceResidual(double length, double[] stepsImage) {
            double sum = 0;
            double most = 0;
            for (int i = 0; i < residual.length; i++) {
                double rest = residual[i] - length * stepsImage[i];
                residual[i] = rest;
                sum += (bias + SHADOW[i & SHADOW_MASK]) * rest;
                if (Math.abs(rest) > most) {
                    most = Math.abs(rest);
                }
            }
            largest = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : most;
            return sum;
        }

        private double bestResidualStep() {
            double along = 0;
            double square = 0;
            double sum = 0;
            for (int i = 0; i < residual.length; i++) {
                along += image[i] * residual[i];
                square += image[i] * image[i];
                sum += (bias + SHADOW[i & SHADOW_MASK]) * image[i];
            }
            shadowOfImage = sum;
            return square > 0 ? along / square : 1;
        }

        /** Takes both halves of the step, and turns to the next direction. */
        private void finishStep(double alpha, double omega, double beta) {
            double most = 0;
            for (int i = 0; i < residual.length; i++) {
                solution[i] += alpha * direction[i] + omega * residual[i];
                double rest = residual[i] - omega * image[i];
                residual[i] = rest;
                direction[i] = rest + beta * (direction[i] - omega * directionsImage[i]);
                if (Math.abs(rest) > most) {
                    most = Math.abs(rest);
                }
            }
            largest = Double.isFinite(omega + shadowOfImage) ? most : Double.POSITIVE_INFINITY;
        }
    }
}
