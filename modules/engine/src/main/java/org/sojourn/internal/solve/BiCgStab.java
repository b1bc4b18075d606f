package org.sojourn.internal.solve;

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

    private static final long KNUTHS_MULTIPLIER = 6364136223846793005L;

    private final Function<Side, Splitting> splittings;
    private final Spares spares;
    private final double patience;
    private final Progress progress;

    /** A random shadow residual cannot be orthogonal to a sparse one by the graph's design. */
    private final double[] shadow;

    BiCgStab(Block block, Function<Side, Splitting> splittings, double patience, Progress progress) {
        this.splittings = splittings;
        this.patience = patience;
        this.progress = progress;
        spares = block.spares;
        shadow = new double[block.size];
        long random = 1;
        for (int state = 0; state < shadow.length; state++) {
            random = random * KNUTHS_MULTIPLIER + 1;
            shadow[state] = (int) (random >>> 33) * 0x1p-31;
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
        splitting.invertLeft(residual);
        boolean converged = new Run(splitting, residual, correction).until(target);
        splitting.invertRight(correction);
        progress.checkCancelled();
        return converged;
    }

    /** Solves the split system. Each loop does all that can be done in one pass over the vectors. */
    private final class Run {
        private final Splitting splitting;
        private final double[] residual;
        private final double[] solution;
        private final double[] image = spares.any();
        private final double[] direction = spares.any();
        private final double[] directionsImage = spares.any();
        private double shadowOfResidual;
        private double largest;

        Run(Splitting splitting, double[] residual, double[] solution) {
            this.splitting = splitting;
            this.residual = residual;
            this.solution = solution;
            advance(0, residual, residual);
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
                advance(1, residual, image);
            }
            return largest <= target;
        }

        private boolean iterate(double target) {
            System.arraycopy(residual, 0, direction, 0, residual.length);

            double peak = largest;
            for (int step = 1; largest > target; step++) {
                multiply(direction, directionsImage);
                double before = shadowOfResidual;
                double alpha = before / Doubles.dot(shadow, directionsImage);
                if (!Double.isFinite(alpha) || alpha == 0) {
                    // A breakdown: the next round starts afresh from what has been gained.
                    return step > 1;
                }
                advance(alpha, direction, directionsImage);
                if (largest <= target) {
                    break;
                }
                multiply(residual, image);
                double omega = bestResidualStep();
                advance(omega, residual, image);
                peak = Math.max(peak, largest);
                if (step > patience * (FREE_STEPS + STEPS_PER_DIGIT * Math.log10(peak / largest))) {
                    return false;
                }
                turn(shadowOfResidual / before * alpha / omega, omega);
            }
            return true;
        }

        private void multiply(double[] values, double[] product) {
            progress.checkCancelled();
            splitting.multiply(values, product);
        }

        private void advance(double length, double[] step, double[] stepsImage) {
            double sum = 0;
            double most = 0;
            for (int i = 0; i < residual.length; i++) {
                solution[i] += length * step[i];
                double rest = residual[i] - length * stepsImage[i];
                residual[i] = rest;
                sum += shadow[i] * rest;
                if (Math.abs(rest) > most) {
                    most = Math.abs(rest);
                }
            }
            shadowOfResidual = sum;
            largest = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : most;
        }

        private double bestResidualStep() {
            double along = 0;
            double square = 0;
            for (int i = 0; i < residual.length; i++) {
                along += image[i] * residual[i];
                square += image[i] * image[i];
            }
            return square > 0 ? along / square : 1;
        }

        private void turn(double beta, double omega) {
            for (int i = 0; i < direction.length; i++) {
                direction[i] = residual[i] + beta * (direction[i] - omega * directionsImage[i]);
            }
        }
    }
}
