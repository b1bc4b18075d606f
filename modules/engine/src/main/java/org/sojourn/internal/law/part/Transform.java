package org.sojourn.internal.law.part;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** A function of a complex number. Its spectrum is its values on a line, real and imaginary parts in turn. */
public interface Transform {
    /** Points that remember the spectra on them. */
    interface Line {
        int points();

        Complex point(int point);

        /** Returns a spectrum, which is shared and must not be changed. */
        double[] spectrum(Transform transform);

        default double[] tabulate(IntFunction<Complex> valueAt) {
            double[] spectrum = new double[2 * points()];
            for (int k = 0; k < points(); k++) {
                Complex value = valueAt.apply(k);
                spectrum[2 * k] = value.getReal();
                spectrum[2 * k + 1] = value.getImaginary();
            }
            return spectrum;
        }
    }

    Complex transform(Complex s);

    /** Works out the spectrum, if possible from others that the line remembers. */
    default double[] tabulate(Line line) {
        return line.tabulate(k -> transform(line.point(k)));
    }

    /** Multiplies one spectrum by another, in place. */
    static double[] multiply(double[] product, double[] factor) {
        for (int k = 0; k < product.length; k += 2) {
            double re = product[k] * factor[k] - product[k + 1] * factor[k + 1];
            product[k + 1] = product[k] * factor[k + 1] + product[k + 1] * factor[k];
            product[k] = re;
        }
        return product;
    }
}
