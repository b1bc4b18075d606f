package org.sojourn.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A path that a share of one pair's packets follows. Each step splits evenly over parallel links. */
public final class ExplicitPath {
    private final List<String> nodes;
    private final double share;

    private ExplicitPath(List<String> nodes, double share) {
        this.nodes = List.copyOf(nodes);
        this.share = share;
    }

    /** Returns a path of share 1 through these nodes, from the source to the target. */
    public static ExplicitPath of(List<String> nodes) {
        if (nodes.isEmpty()) {
            throw new InputException("A path is empty. List its nodes from the source to the target.");
        }
        return new ExplicitPath(nodes, 1);
    }

    /** Returns this path with a share. The shares of a pair's paths are normalised. */
    public ExplicitPath withShare(double value) {
        return new ExplicitPath(nodes, Range.NON_NEGATIVE.check("The share of the path " + this, value));
    }

    /** Returns the names of the nodes, from the source to the target. */
    public List<String> nodes() {
        return nodes;
    }

    /** Returns the share, before normalising. */
    public double share() {
        return share;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExplicitPath
                && nodes.equals(((ExplicitPath) other).nodes)
                && Double.compare(share, ((ExplicitPath) other).share) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodes, share);
    }

    @Override
    public String toString() {
        return String.join(">", nodes);
    }
}
