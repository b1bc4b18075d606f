package org.sojourn.internal.law.walk;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.part.Part;
import org.sojourn.internal.law.part.Transform;
import org.sojourn.internal.work.Doubles;

/**
 * The walks from one state that have the same fixed delay and the same time per byte. What is left of their delay is
 * random, starts at zero and has no other atom, so it inverts well. Strands share their continuations.
 */
final class Strand {
    /** Spectra are remembered at least this often along a path, so that long paths share their work. */
    private static final int LONGEST_RUN = 24;

    /** One first hop of the strand's walks. */
    private static final class Way {
        final double chance;
        final @Nullable Part part;
        final Strand rest;
        final @Nullable Way other;

        Way(double chance, @Nullable Part part, Strand rest, @Nullable Way other) {
            this.chance = chance;
            this.part = part;
            this.rest = rest;
            this.other = other;
        }
    }

    final double shift;
    final double perByte;
    /** The chance of these walks, among all from the state. */
    double weight;
    /** The weight of no random delay. */
    double atom;
    /** The weight times the mean random delay. */
    double moment;

    double quiet;
    double reach;
    double grain;
    private @Nullable Way ways;
    /** The hops to the next strand whose spectrum is remembered; 0 if this is one. */
    private int run;

    Strand(double shift, double perByte) {
        this.shift = shift;
        this.perByte = perByte;
    }

    static Strand delivered() {
        Strand end = new Strand(0, 0);
        end.weight = 1;
        end.atom = 1;
        return end;
    }

    boolean isRandom() {
        return reach > 0;
    }

    /** Adds the walks that take one hop and then follow another strand. */
    void add(double chance, @Nullable Part part, Strand rest) {
        double added = chance * rest.weight;
        boolean merges = weight > 0;
        if (part != null || rest.isRandom()) {
            if (merges && ways == null) {
                ways = new Way(weight, null, delivered(), null);
            }
            ways = new Way(chance, part, rest, ways);
        } else if (ways != null) {
            ways = new Way(chance, null, rest, ways);
        }
        run = merges ? 0 : (rest.run + 1) % LONGEST_RUN;
        weight += added;
        atom += chance * rest.atom * (part == null ? 1 : part.atom());
        moment += chance * rest.moment + (part == null ? 0 : added * part.mean());
        grain = Math.max(grain, Math.max(rest.grain, part == null ? 0 : part.grain()));
        quiet = Math.max(quiet, rest.quiet + (part == null ? 0 : part.quiet()));
        reach = Math.max(reach, rest.reach + (part == null ? 0 : part.reach()));
    }

    /** Returns the spectrum of the random delay times the weight, in a new array. */
    double[] spectrum(Contour contour) {
        Strand junction = junction();
        double[] known = junction.ways == null ? null : contour.recall(junction);
        if (junction.ways != null && known == null) {
            known = junction.resolve(contour);
        }
        return follow(contour, known);
    }

    /** Returns the first strand from here on that has no random part, or whose spectrum is remembered. */
    private Strand junction() {
        Strand strand = this;
        while (strand.ways != null && strand.run > 0) {
            strand = strand.ways.rest;
        }
        return strand;
    }

    /** Multiplies the parts up to the junction into its spectrum, which is null if it has no random part. */
    private double[] follow(Contour contour, double @Nullable [] atJunction) {
        double[] product = atJunction == null ? null : atJunction.clone();
        double factor = 1;
        Strand strand = this;
        while (strand.ways != null && strand.run > 0) {
            Way way = strand.ways;
            factor *= way.chance;
            if (way.part != null) {
                double[] spectrum = contour.spectrum(way.part);
                product = product == null ? spectrum.clone() : Transform.multiply(product, spectrum);
            }
            strand = way.rest;
        }
        if (product == null) {
            product = new double[2 * contour.points()];
            for (int k = 0; k < product.length; k += 2) {
                product[k] = 1;
            }
        }
        factor *= atJunction == null ? strand.weight : 1;
        for (int k = 0; k < product.length; k++) {
            product[k] *= factor;
        }
        return product;
    }

    /** Works out this junction's spectrum and those it rests on. A stack stands in for recursion, as walks are long. */
    private double[] resolve(Contour contour) {
        Map<Strand, double[]> known = new HashMap<>();
        Deque<Strand> open = new ArrayDeque<>(Arrays.asList(this));
        while (true) {
            Strand strand = open.element();
            if (known.containsKey(strand)) {
                open.pop();
            } else if (!strand.pushUnknown(contour, known, open)) {
                double[] spectrum = strand.sumOfWays(contour, known);
                contour.remember(strand, spectrum);
                known.put(open.pop(), spectrum);
                if (open.isEmpty()) {
                    return spectrum;
                }
            }
        }
    }

    private boolean pushUnknown(Contour contour, Map<Strand, double[]> known, Deque<Strand> open) {
        int before = open.size();
        for (Way way = ways; way != null; way = way.other) {
            Strand junction = way.rest.junction();
            if (junction.ways != null && !known.containsKey(junction)) {
                double[] spectrum = contour.recall(junction);
                if (spectrum == null) {
                    open.push(junction);
                } else {
                    known.put(junction, spectrum);
                }
            }
        }
        return open.size() > before;
    }

    private double[] sumOfWays(Contour contour, Map<Strand, double[]> known) {
        double[] sum = new double[2 * contour.points()];
        for (Way way = ways; way != null; way = way.other) {
            double[] atJunction = known.get(way.rest.junction());
            double[] rest = atJunction != null && way.rest.run == 0 ? atJunction : way.rest.follow(contour, atJunction);
            if (way.part == null) {
                Doubles.addTimes(sum, way.chance, rest);
                continue;
            }
            double[] part = contour.spectrum(way.part);
            for (int k = 0; k < sum.length; k += 2) {
                sum[k] += way.chance * (rest[k] * part[k] - rest[k + 1] * part[k + 1]);
                sum[k + 1] += way.chance * (rest[k] * part[k + 1] + rest[k + 1] * part[k]);
            }
        }
        return sum;
    }
}
