package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.part.Part;

/** A strand's share of a law, for packets of one size or of all exponential sizes. */
final class Piece {
    private final Strand strand;
    private final double scale;
    /** The mean of the exponential time spent being sent, or 0. */
    private final double sending;

    final double shift;

    private Piece(Strand strand, double scale, double shift, double sending) {
        this.strand = strand;
        this.scale = scale;
        this.shift = shift;
        this.sending = sending;
    }

    static List<Piece> of(List<Strand> strands, Sizes sizes, double weight) {
        List<Piece> pieces = new ArrayList<>();
        for (Strand strand : strands) {
            if (sizes.exponential || strand.perByte == 0) {
                pieces.add(new Piece(strand, weight, strand.shift, sizes.mean * strand.perByte));
            } else {
                for (int i = 0; i < sizes.bytes.length; i++) {
                    double shift = strand.shift + sizes.bytes[i] * strand.perByte;
                    pieces.add(new Piece(strand, weight * sizes.shares[i], shift, 0));
                }
            }
        }
        return pieces;
    }

    double weight() {
        return scale * strand.weight;
    }

    /** Returns the weight that lies exactly on the shift. */
    double atom() {
        return sending > 0 ? 0 : scale * strand.atom;
    }

    /** Returns the weight times the mean random delay. */
    double moment() {
        return scale * strand.moment + weight() * sending;
    }

    double start() {
        return shift + strand.quiet;
    }

    double end() {
        return shift + strand.reach - sending * Math.log(Part.NEGLIGIBLE);
    }

    double grain() {
        return strand.grain;
    }

    boolean isRandom() {
        return sending > 0 || strand.isRandom();
    }

    /** Adds the spectrum of the delay beyond an origin to a sum. */
    void addSpectrum(Contour contour, double origin, double[] sum) {
        double[] spectrum = strand.spectrum(contour);
        double offset = shift - origin;
        double step = contour.frequency(1);
        double turnRe = Math.cos(step * offset);
        double turnIm = -Math.sin(step * offset);
        double re = scale * Math.exp(-contour.real() * offset);
        double im = 0;
        double poleRe = 1 + contour.real() * sending;
        if (poleRe <= 0) {
            re = Double.NaN;
        }
        for (int k = 0; k < contour.points(); k++) {
            double poleIm = k * step * sending;
            double norm = 1 / (poleRe * poleRe + poleIm * poleIm);
            double factorRe = norm * (re * poleRe + im * poleIm);
            double factorIm = norm * (im * poleRe - re * poleIm);
            sum[2 * k] += spectrum[2 * k] * factorRe - spectrum[2 * k + 1] * factorIm;
            sum[2 * k + 1] += spectrum[2 * k] * factorIm + spectrum[2 * k + 1] * factorRe;
            double turned = re * turnRe - im * turnIm;
            im = re * turnIm + im * turnRe;
            re = turned;
        }
    }
}
