package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.invert.Curve;
import org.sojourn.internal.law.invert.Law;
import org.sojourn.internal.topology.Adjacency;

/** Gathers weighted entries of chains into numbered laws: one for each pair, say, or one for each source. */
public final class Mixtures {
    /** The strands of one entry, as a part of one law. */
    private static final class Listed {
        final List<Strand> strands;
        final Sizes sizes;
        final boolean unrolled;
        final int law;
        final double weight;

        Listed(List<Strand> strands, Walks walks, int law, double weight) {
            this.strands = strands;
            this.sizes = walks.sizes;
            this.unrolled = !walks.acyclic;
            this.law = law;
            this.weight = weight;
        }
    }

    /** The laws, made on demand. Each serves one thread at a time. */
    public static final class Finished {
        private final IntFunction<List<Curve>> curves;
        private final @Nullable Crowd crowd;

        private Finished(IntFunction<List<Curve>> curves, @Nullable Crowd crowd) {
            this.curves = curves;
            this.crowd = crowd;
        }

        /** Returns a law, or null if nothing was added to it. */
        public @Nullable Law law(int law) {
            List<Curve> own = curves.apply(law);
            return own.isEmpty() ? null : new Law(own);
        }

        /** Returns whether the laws share no solves, and so gain from being worked on side by side. */
        public boolean areIndependent() {
            return crowd == null;
        }

        /** Returns whether the number of paths has forced a method that blurs a staircase's steps. */
        public boolean blursSteps() {
            return crowd != null && crowd.blursSteps();
        }
    }

    private static final int BYTES_PER_STRAND = 120;
    private static final int BYTES_PER_ARC = 20;

    private final List<Listed> listed = new ArrayList<>();
    private final List<Share> unlisted = new ArrayList<>();
    private double bytes;

    /** Adds the packets of a listing's entry to a law. */
    public void add(Listing listing, int entry, int law, double weight) {
        Walks walks = listing.walks;
        List<Strand> strands = listing.strands(entry);
        if (strands == null) {
            unlisted.add(new Share(listing, entry, law, weight));
            bytes += (double) BYTES_PER_ARC * walks.arcs() / walks.entries.length
                    + (double) BYTES_PER_STRAND * listing.heaviest(entry).size();
        } else {
            listed.add(new Listed(strands, walks, law, weight));
            bytes += (double) BYTES_PER_STRAND * strands.size();
        }
    }

    public void addAll(Mixtures other) {
        listed.addAll(other.listed);
        unlisted.addAll(other.unlisted);
    }

    /** Returns about how much memory the laws will take. */
    public double bytes() {
        return bytes;
    }

    public Finished finish(int laws, Effort effort) {
        Adjacency byLaw = new Adjacency(laws, listed.size(), i -> listed.get(i).law);
        Crowd crowd = unlisted.isEmpty() ? null : crowd(laws, effort);
        IntFunction<List<Curve>> curves = law -> {
            List<Piece> pieces = new ArrayList<>();
            double dropped = 0;
            for (int i = byLaw.first(law); i < byLaw.end(law); i++) {
                Listed entry = listed.get(byLaw.link(i));
                pieces.addAll(Piece.of(entry.strands, entry.sizes, entry.weight));
                dropped += entry.unrolled ? entry.weight * Strands.DROPPED : 0;
            }
            List<Curve> own = new ArrayList<>();
            if (!pieces.isEmpty()) {
                own.add(new Pieces(pieces, dropped, effort.contours));
            }
            if (crowd != null && crowd.weight[law] > 0) {
                own.add(crowd.curve(law));
            }
            return own;
        };
        return new Finished(curves, crowd);
    }

    private Crowd crowd(int laws, Effort effort) {
        Set<Walks> chains = new LinkedHashSet<>();
        double longestMean = 0;
        for (Share share : unlisted) {
            chains.add(share.walks);
            longestMean = Math.max(longestMean, share.mean);
        }
        double tick = TickCrowd.tickFor(chains, longestMean);
        return tick > 0 ? new TickCrowd(unlisted, laws, tick, effort) : new TransformCrowd(unlisted, laws, effort);
    }
}
