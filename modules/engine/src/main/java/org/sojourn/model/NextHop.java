package org.sojourn.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of a routing table: at a node, packets for a destination go to the next node. */
public final class NextHop {
    private final String node;
    private final String destination;
    private final String next;
    private final double share;
    private final @Nullable String link;
    private final @Nullable String origin;

    private NextHop(
            String node,
            String destination,
            String next,
            double share,
            @Nullable String link,
            @Nullable String origin) {
        this.node = node;
        this.destination = destination;
        this.next = next;
        this.share = share;
        this.link = link;
        this.origin = origin;
    }

    /** Returns a row of share 1 for packets of every origin, split evenly over the links between the two nodes. */
    public static NextHop of(String node, String destination, String next) {
        return new NextHop(node, destination, next, 1, null, null);
    }

    /** Returns this row with a share. The shares of a node's rows are normalised. */
    public NextHop withShare(double value) {
        Range.NON_NEGATIVE.check("The share of the route " + this, value);
        return new NextHop(node, destination, next, value, link, origin);
    }

    /** Returns this row held to the edge with this id. */
    public NextHop withLink(String edgeId) {
        return new NextHop(node, destination, next, share, edgeId, origin);
    }

    /** Returns this row for packets of one origin. At its node they ignore the rows that name no origin. */
    public NextHop withOrigin(String name) {
        return new NextHop(node, destination, next, share, link, name);
    }

    /** Returns the name of the node whose table this is. */
    public String node() {
        return node;
    }

    /** Returns the name of the packets' destination. */
    public String destination() {
        return destination;
    }

    /** Returns the name of the node that they go to. */
    public String next() {
        return next;
    }

    /** Returns the share, before normalising. */
    public double share() {
        return share;
    }

    /** Returns the id of the edge to take. */
    public Optional<String> link() {
        return Optional.ofNullable(link);
    }

    /** Returns the name of the origin that the row is for. */
    public Optional<String> origin() {
        return Optional.ofNullable(origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NextHop && fields().equals(((NextHop) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<Object> fields() {
        return List.of(node, destination, next, share, link(), origin());
    }

    @Override
    public String toString() {
        return "from " + node + " to " + destination + " by way of " + next;
    }
}
