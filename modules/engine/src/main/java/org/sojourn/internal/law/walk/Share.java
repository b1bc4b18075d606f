package org.sojourn.internal.law.walk;

/** The walks from one state of a chain, as a weighted part of one of several laws. */
final class Share {
    final Walks walks;
    final int state;
    final int law;
    final double weight;
    final double mean;

    Share(Walks walks, int state, int law, double weight, double mean) {
        this.walks = walks;
        this.state = state;
        this.law = law;
        this.weight = weight;
        this.mean = mean;
    }
}
