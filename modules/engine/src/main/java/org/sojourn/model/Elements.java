package org.sojourn.model;

/** What fails in a study of failures. */
public enum Elements {
    /** Each edge, in both directions. */
    LINKS,
    /** Each node, with its links. */
    NODES
}
