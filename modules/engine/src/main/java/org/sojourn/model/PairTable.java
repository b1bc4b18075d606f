package org.sojourn.model;

/** Whether a result holds a row for every demand. The other results cover all demands either way. */
public enum PairTable {
    /** For listed demands, and for rules that make at most 250,000 pairs. */
    AUTOMATIC,
    /** Always; a table that cannot fit in memory is refused. */
    ALWAYS,
    /** Never. */
    NEVER
}
