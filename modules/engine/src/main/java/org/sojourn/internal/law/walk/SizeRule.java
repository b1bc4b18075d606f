package org.sojourn.internal.law.walk;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Averages a transform over the size that a packet keeps, as a weighted sum over some sizes. */
interface SizeRule {
    int count();

    /** Sets one size's weight. */
    void setWeight(Points points, int size, Row row);

    /** Sets the transform of the time that one size takes at some milliseconds per byte. */
    void setSending(Points points, int size, double perByte, Row row);

    static SizeRule listing(double[] bytes, double[] shares) {
        return new SizeRule() {
            @Override
            public int count() {
                return bytes.length;
            }

            @Override
            public void setWeight(Points points, int size, Row row) {
                row.fill(shares[size]);
            }

            @Override
            public void setSending(Points points, int size, double perByte, Row row) {
                points.setDelay(row, 1, bytes[size] * perByte);
            }
        };
    }

    /** Returns Gauss and Laguerre's sizes, which stand in for exponential ones that are sent in next to no time. */
    static SizeRule gaussian(double mean, int count) {
        EigenDecomposition nodes = new EigenDecomposition(
                IntStream.range(0, count).mapToDouble(i -> 2.0 * i + 1).toArray(),
                IntStream.range(1, count).asDoubleStream().toArray());
        return listing(
                IntStream.range(0, count)
                        .mapToDouble(i -> mean * nodes.getRealEigenvalue(i))
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(i -> Math.pow(nodes.getEigenvector(i).getEntry(0), 2))
                        .toArray());
    }
}
