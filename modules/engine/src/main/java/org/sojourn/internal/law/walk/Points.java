package org.sojourn.internal.law.walk;

import org.apache.commons.math3.complex.Complex;
import org.sojourn.internal.law.invert.Contour;

/** Some evenly spaced points of a contour: the places of a {@link Row}. Their number is a power of two. */
final class Points {
    final Contour contour;
    final int first;
    final int stride;
    final int width;

    Points(Contour contour, int first, int stride, int width) {
        this.contour = contour;
        this.first = first;
        this.stride = stride;
        this.width = width;
    }

    Complex get(int place) {
        return contour.point(first + place * stride);
    }

    void setDelay(Row row, double weight, double time) {
        row.setDelay(weight, time, contour.real(), contour.frequency(first), contour.frequency(stride));
    }

    /** Copies a spectrum's values at these points into a row. */
    void select(double[] spectrum, Row row) {
        for (int place = 0; place < width; place++) {
            row.re[place] = spectrum[2 * (first + place * stride)];
            row.im[place] = spectrum[2 * (first + place * stride) + 1];
        }
    }

    void addTo(double[] spectrum, double weight, Row row) {
        for (int place = 0; place < width; place++) {
            spectrum[2 * (first + place * stride)] += weight * row.re[place];
            spectrum[2 * (first + place * stride) + 1] += weight * row.im[place];
        }
    }
}
