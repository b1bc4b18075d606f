package org.sojourn.internal.law.walk;

import java.util.List;

/** The walks from one state of a chain, as a weighted part of one of several laws. */
final class Share {
    final Walks walks;
    final int state;
    final int law;
    final double weight;
    final double mean;

    /** The walks with the heaviest atoms. */
    final List<Strand> heaviest;

    Share(Listing listing, int entry, int law, double weight) {
        this.walks = listing.walks;
        this.state = walks.entries[entry];
        this.heaviest = listing.heaviest(entry);
        this.law = law;
        this.weight = weight;
        this.mean = listing.means[entry];
    }
}
