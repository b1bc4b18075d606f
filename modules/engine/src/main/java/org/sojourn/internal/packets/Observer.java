package org.sojourn.internal.packets;

/** Is told what happens to each packet. Times are in milliseconds. */
public interface Observer {
    /** Measures nothing. */
    Observer NONE = new Observer() {};

    /** A packet enters the network. */
    default void born(Packet packet, double time) {}

    /** It passes a node: its stay in the node's queue, service included, and whether its trip ends there. */
    default void visited(Packet packet, int node, double stay, boolean ends) {}

    /** It crosses a link: its wait, its transmission, its load-independent delay, and whether it is then lost. */
    default void crossed(Packet packet, int link, double wait, double transmission, double propagation, boolean lost) {}

    /** A queue, numbered as in {@link Equipment}, has no room for it. */
    default void refused(Packet packet, int queue) {}

    /** Its trip ends. */
    default void ended(Packet packet, Fate fate) {}
}
