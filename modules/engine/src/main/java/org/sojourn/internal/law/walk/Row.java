package org.sojourn.internal.law.walk;

import java.util.Arrays;

/**
 * Complex values at several points of a contour. The same equations are solved at all of them at once, in loops that
 * the compiler turns into vector instructions.
 */
final class Row {

    private static final double FLUSH = 1e-30;

    final double[] re;
    final double[] im;

    Row(int width) {
        this.re = new double[width];
        this.im = new double[width];
    }

    static Row[] several(int count, int width) {
        Row[] rows = new Row[count];
        Arrays.setAll(rows, i -> new Row(width));
        return rows;
    }

    void fill(double real) {
        Arrays.fill(re, real);
        Arrays.fill(im, 0);
    }

    /** Becomes the transform of a weight at a fixed time, at evenly spaced frequencies. */
    void setDelay(double weight, double time, double real, double firstFrequency, double spacing) {
        double size = weight * Math.exp(-real * time) + FLUSH - FLUSH;
        re[0] = size * Math.cos(firstFrequency * time);
        im[0] = -size * Math.sin(firstFrequency * time);
        double turnRe = Math.cos(spacing * time);
        double turnIm = -Math.sin(spacing * time);
        for (int done = 1; done < re.length; done *= 2) {
            for (int i = 0; i < done; i++) {
                re[done + i] = re[i] * turnRe - im[i] * turnIm;
                im[done + i] = re[i] * turnIm + im[i] * turnRe;
            }
            double doubled = turnRe * turnRe - turnIm * turnIm;
            turnIm *= 2 * turnRe;
            turnRe = doubled;
        }
    }

    void add(Row term) {
        for (int i = 0; i < re.length; i++) {
            re[i] += term.re[i];
            im[i] += term.im[i];
        }
    }

    void addTurned(Row term, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int i = 0; i < re.length; i++) {
            double real = term.re[i] * cos - term.im[i] * sin;
            double imaginary = term.re[i] * sin + term.im[i] * cos;
            re[i] += real;
            im[i] += imaginary;
        }
    }

    void addProduct(Row one, Row other) {
        for (int i = 0; i < re.length; i++) {
            double real = one.re[i] * other.re[i] - one.im[i] * other.im[i];
            double imaginary = one.re[i] * other.im[i] + one.im[i] * other.re[i];
            re[i] += real;
            im[i] += imaginary;
        }
    }

    /** Becomes the product of two rows, of which it may be one. */
    void setProduct(Row one, Row other) {
        for (int i = 0; i < re.length; i++) {
            double real = one.re[i] * other.re[i] - one.im[i] * other.im[i];
            double imaginary = one.re[i] * other.im[i] + one.im[i] * other.re[i];
            re[i] = real;
            im[i] = imaginary;
        }
    }

    /** Zeroes what is too small to matter, so that no product of it is a slow subnormal number. */
    void flush() {
        for (int i = 0; i < re.length; i++) {
            re[i] = re[i] + FLUSH - FLUSH;
            im[i] = im[i] + FLUSH - FLUSH;
        }
    }

    /** Turns the transform of one round of a loop into that of any number of rounds: 1 / (1 - z). */
    void repeat() {
        for (int i = 0; i < re.length; i++) {
            double rest = 1 - re[i];
            double norm = 1 / (rest * rest + im[i] * im[i]);
            re[i] = rest * norm;
            im[i] *= norm;
        }
    }
}
