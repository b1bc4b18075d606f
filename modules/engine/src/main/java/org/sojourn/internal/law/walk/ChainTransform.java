package org.sojourn.internal.law.walk;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.invert.Contours;
import org.sojourn.internal.work.Parallel;

/** The transform of the delay from every state of one chain: one set of equations for each point and packet size. */
final class ChainTransform {
    private static final int POINTS_PER_BLOCK = 16;
    /** A sine, a cosine and an exponential, in complex multiplications. */
    private static final int COST_OF_EXP = 15;

    private final Walks walks;
    private final Share[] shares;
    private final Contours contours;
    private final Equations equations;
    private final double longestMean;
    /** The distinct times per byte, and which of them each arc has. */
    private final double[] speeds;

    private final int[] speedOfArc;

    ChainTransform(Walks walks, List<Share> shares, Contours contours) {
        this.walks = walks;
        this.shares = shares.toArray(new Share[0]);
        this.contours = contours;
        this.equations = Equations.of(walks, contours.progress());
        this.longestMean =
                shares.stream().mapToDouble(share -> share.mean).max().orElse(0);
        this.speeds = Arrays.stream(walks.hops)
                .mapToDouble(hop -> hop.perByte)
                .sorted()
                .distinct()
                .toArray();
        this.speedOfArc = Arrays.stream(walks.hops)
                .mapToInt(hop -> Arrays.binarySearch(speeds, hop.perByte))
                .toArray();
    }

    /** Returns about how many complex multiplications one point takes. */
    double cost() {
        return SizeRule.count(walks) * (equations.cost() + walks.arcs() + COST_OF_EXP * (speeds.length + 5.0))
                + (double) COST_OF_EXP * walks.arcs()
                + shares.length;
    }

    /** Adds each share's spectrum to that of its law, and returns the largest residual of the equations. */
    double addSpectra(Contour contour, double[][] spectra) {
        double[][] parts = new double[walks.arcs()][];
        for (int arc = 0; arc < parts.length; arc++) {
            Hop hop = walks.hops[arc];
            parts[arc] = hop.part == null ? new double[0] : contour.spectrum(hop.part);
        }
        double[] residuals = new double[contour.points() / POINTS_PER_BLOCK];
        Parallel.run(residuals.length, block -> {
            Workspace space = new Workspace();
            for (int k = block * POINTS_PER_BLOCK; k < (block + 1) * POINTS_PER_BLOCK; k++) {
                residuals[block] = Math.max(residuals[block], space.solve(contour, k, parts));
                for (Share share : shares) {
                    spectra[share.law][2 * k] += share.weight * space.sum[2 * share.state];
                    spectra[share.law][2 * k + 1] += share.weight * space.sum[2 * share.state + 1];
                }
            }
        });
        return Arrays.stream(residuals).max().orElse(0);
    }

    /** Adds each share's weight of no delay at all to that of its law. */
    void addAtomsAtZero(double[] atoms) {
        Workspace space = new Workspace();
        for (int arc = 0; arc < walks.arcs(); arc++) {
            Hop hop = walks.hops[arc];
            boolean instant = hop.shift == 0 && hop.perByte == 0;
            space.factors[2 * arc] = instant ? walks.chance[arc] * (hop.part == null ? 1 : hop.part.atom()) : 0;
        }
        equations.solve(space.factors, space.x);
        for (Share share : shares) {
            atoms[share.law] += share.weight * space.x[2 * share.state];
        }
    }

    private final class Workspace {
        final double[] unsized = new double[2 * walks.arcs()];
        final double[] factors = new double[2 * walks.arcs()];
        final double[] sending = new double[2 * speeds.length];
        final double[] x = new double[2 * walks.states];
        final double[] sum = new double[2 * walks.states];

        double solve(Contour contour, int k, double[][] parts) {
            Complex s = contour.point(k);
            setUnsized(s, k, parts);
            SizeRule rule = speeds[speeds.length - 1] > 0
                    ? SizeRule.of(walks.sizes, contour, k, longestMean)
                    : SizeRule.single();
            Arrays.fill(sum, 0);
            double residual = 0;
            for (int size = 0; size < rule.bytes.length; size++) {
                contours.checkCancelled();
                setFactors(s.multiply(rule.bytes[size]));
                residual = Math.max(residual, equations.solve(factors, x));
                double re = rule.weights[size].getReal();
                double im = rule.weights[size].getImaginary();
                for (int i = 0; i < x.length; i += 2) {
                    sum[i] += re * x[i] - im * x[i + 1];
                    sum[i + 1] += re * x[i + 1] + im * x[i];
                }
            }
            return residual;
        }

        private void setUnsized(Complex s, int k, double[][] parts) {
            for (int arc = 0; arc < parts.length; arc++) {
                double shift = walks.hops[arc].shift;
                double size = walks.chance[arc] * (shift == 0 ? 1 : Math.exp(-s.getReal() * shift));
                double re = shift == 0 ? size : size * FastMath.cos(s.getImaginary() * shift);
                double im = shift == 0 ? 0 : -size * FastMath.sin(s.getImaginary() * shift);
                double[] part = parts[arc];
                unsized[2 * arc] = part.length == 0 ? re : re * part[2 * k] - im * part[2 * k + 1];
                unsized[2 * arc + 1] = part.length == 0 ? im : re * part[2 * k + 1] + im * part[2 * k];
            }
        }

        private void setFactors(Complex perTime) {
            for (int i = 0; i < speeds.length; i++) {
                double size = Math.exp(-perTime.getReal() * speeds[i]);
                // Numbers too small to matter would slow every product that they enter.
                size = size < 1e-30 ? 0 : size;
                sending[2 * i] = size * Math.cos(perTime.getImaginary() * speeds[i]);
                sending[2 * i + 1] = -size * Math.sin(perTime.getImaginary() * speeds[i]);
            }
            for (int arc = 0; arc < speedOfArc.length; arc++) {
                double re = sending[2 * speedOfArc[arc]];
                double im = sending[2 * speedOfArc[arc] + 1];
                factors[2 * arc] = re * unsized[2 * arc] - im * unsized[2 * arc + 1];
                factors[2 * arc + 1] = re * unsized[2 * arc + 1] + im * unsized[2 * arc];
            }
        }
    }
}
