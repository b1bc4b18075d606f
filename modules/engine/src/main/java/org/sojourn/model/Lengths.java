package org.sojourn.model;

/** Whether a packet has one size for its whole trip. */
public enum Lengths {
    /** It keeps its length, as real packets do. */
    KEPT,
    /** Its length is drawn again at each link: Kleinrock's independence assumption. */
    REDRAWN
}
