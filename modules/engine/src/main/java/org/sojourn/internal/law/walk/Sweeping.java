package org.sojourn.internal.law.walk;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.sojourn.internal.law.invert.Contours;

/** BiCGSTAB over Gauss-Seidel sweeps, one point at a time. Arrays hold real and imaginary parts in turn. */
final class Sweeping implements Equations {
    private static final double SETTLED = 1e-15;
    private static final int USUAL_SWEEPS = 60;
    private static final int STEPS_PER_RESTART = 400;
    private static final int MOST_RESTARTS = 8;

    /** How many times longer a multiplication takes alone than in a row. */
    private static final int UNVECTORISED = 4;

    private final Walks walks;
    private final Contours contours;

    Sweeping(Walks walks, Contours contours) {
        this.walks = walks;
        this.contours = contours;
    }

    @Override
    public double cost() {
        return UNVECTORISED * USUAL_SWEEPS * (walks.arcs() + 3.0 * walks.states);
    }

    @Override
    public int rows() {
        return 0;
    }

    @Override
    public Solver solver(int width) {
        double[] factors = new double[2 * walks.arcs()];
        double[] x = new double[2 * walks.states];
        return (factorRows, xRows) -> {
            double residual = 0;
            for (int place = 0; place < width; place++) {
                for (int arc = 0; arc < factorRows.length; arc++) {
                    factors[2 * arc] = factorRows[arc].re[place];
                    factors[2 * arc + 1] = factorRows[arc].im[place];
                }
                residual = Math.max(residual, solve(factors, x));
                for (int state = 0; state < xRows.length; state++) {
                    xRows[state].re[place] = x[2 * state];
                    xRows[state].im[place] = x[2 * state + 1];
                }
            }
            return residual;
        };
    }

    private double solve(double[] factors, double[] x) {
        Arrays.fill(x, 0);
        x[2 * Walks.END] = 1;
        sweep(factors, x);
        double[] residual = new double[x.length];
        for (int restart = 0; ; restart++) {
            change(factors, x, residual);
            double size = largest(residual);
            if (size <= 10 * SETTLED || restart == MOST_RESTARTS) {
                return size;
            }
            correct(factors, x, residual);
        }
    }

    private void sweep(double[] factors, double[] x) {
        contours.checkCancelled();
        for (int state = 1; state < walks.states; state++) {
            double re = 0;
            double im = 0;
            for (int arc = walks.first[state]; arc < walks.first[state + 1]; arc++) {
                int next = 2 * walks.next[arc];
                re += factors[2 * arc] * x[next] - factors[2 * arc + 1] * x[next + 1];
                im += factors[2 * arc] * x[next + 1] + factors[2 * arc + 1] * x[next];
            }
            x[2 * state] = re;
            x[2 * state + 1] = im;
        }
    }

    /** Finds what a sweep takes away from x: minus the residual, or for a direction its image. */
    private void change(double[] factors, double[] x, double[] into) {
        System.arraycopy(x, 0, into, 0, x.length);
        sweep(factors, into);
        for (int i = 0; i < x.length; i++) {
            into[i] = x[i] - into[i];
        }
    }

    private void correct(double[] factors, double[] x, double[] residual) {
        double[] shadow = residual.clone();
        double[] direction = residual.clone();
        double[] image = new double[x.length];
        double[] second = new double[x.length];
        Complex rho = dot(shadow, residual);
        for (int step = 0; step < STEPS_PER_RESTART; step++) {
            change(factors, direction, image);
            Complex alpha = rho.divide(dot(shadow, image));
            if (!descend(alpha, direction, image, x, residual)) {
                return;
            }
            change(factors, residual, second);
            Complex omega = dot(second, residual).divide(dot(second, second));
            if (!descend(omega, residual, second, x, residual)) {
                return;
            }
            Complex before = rho;
            rho = dot(shadow, residual);
            combine(direction, omega.negate(), image, direction);
            combine(residual, rho.divide(before).multiply(alpha.divide(omega)), direction, direction);
        }
    }

    /** Takes a step unless the method has broken down, and returns whether to go on. */
    private static boolean descend(Complex length, double[] direction, double[] image, double[] x, double[] residual) {
        if (length.isNaN() || length.isInfinite()) {
            return false;
        }
        combine(x, length.negate(), direction, x);
        combine(residual, length.negate(), image, residual);
        return largest(residual) > SETTLED;
    }

    private static void combine(double[] base, Complex factor, double[] term, double[] into) {
        double re = factor.getReal();
        double im = factor.getImaginary();
        for (int i = 0; i < base.length; i += 2) {
            double real = base[i] + re * term[i] - im * term[i + 1];
            into[i + 1] = base[i + 1] + re * term[i + 1] + im * term[i];
            into[i] = real;
        }
    }

    private static Complex dot(double[] conjugated, double[] other) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < other.length; i += 2) {
            re += conjugated[i] * other[i] + conjugated[i + 1] * other[i + 1];
            im += conjugated[i] * other[i + 1] - conjugated[i + 1] * other[i];
        }
        return new Complex(re, im);
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }
}
